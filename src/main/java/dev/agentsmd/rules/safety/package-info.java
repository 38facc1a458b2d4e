/** Rules for text that can do harm. */
@NullMarked
package dev.agentsmd.rules.safety;

import org.jspecify.annotations.NullMarked;
