/** Finds the names that a text uses and the sources have lost. */
@NullMarked
package dev.agentsmd.rules.references.symbols;

import org.jspecify.annotations.NullMarked;
