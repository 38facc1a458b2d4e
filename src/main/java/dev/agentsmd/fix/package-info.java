/**
 * Turns fixes into file changes, and proves with a ledger that they lose nothing. It writes nothing
 * itself.
 */
@NullMarked
package dev.agentsmd.fix;

import org.jspecify.annotations.NullMarked;
