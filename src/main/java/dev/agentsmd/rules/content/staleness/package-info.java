/** Finds text that was true on the day it was written. */
@NullMarked
package dev.agentsmd.rules.content.staleness;

import org.jspecify.annotations.NullMarked;
