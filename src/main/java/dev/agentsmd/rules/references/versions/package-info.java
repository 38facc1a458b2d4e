/** Reads what a text says that the project is built with, and in which versions. */
@NullMarked
package dev.agentsmd.rules.references.versions;

import org.jspecify.annotations.NullMarked;
