/** Looks up the paths that a text cites, and tells what became of the missing ones. */
@NullMarked
package dev.agentsmd.rules.references.paths;

import org.jspecify.annotations.NullMarked;
