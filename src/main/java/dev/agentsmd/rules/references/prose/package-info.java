/** Reads the text around a reference: how it is meant, and which names are listed with it. */
@NullMarked
package dev.agentsmd.rules.references.prose;

import org.jspecify.annotations.NullMarked;
