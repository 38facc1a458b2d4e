/** Finds text that could stand in any repository, or that says one thing at length. */
@NullMarked
package dev.agentsmd.rules.content.wording;

import org.jspecify.annotations.NullMarked;
