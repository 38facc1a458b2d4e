/** Rules for lines that do not earn their tokens. */
@NullMarked
package dev.agentsmd.rules.content;

import org.jspecify.annotations.NullMarked;
