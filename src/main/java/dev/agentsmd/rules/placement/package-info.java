/** Rules for lines that stand in the wrong home. */
@NullMarked
package dev.agentsmd.rules.placement;

import org.jspecify.annotations.NullMarked;
