/** Finds what is said twice. */
@NullMarked
package dev.agentsmd.rules.content.repeats;

import org.jspecify.annotations.NullMarked;
