/** Rules for what a file says and the repository contradicts. */
@NullMarked
package dev.agentsmd.rules.references;

import org.jspecify.annotations.NullMarked;
