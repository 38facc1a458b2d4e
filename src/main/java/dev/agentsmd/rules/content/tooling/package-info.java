/** Finds what a text repeats from manifests and from the configuration of tools. */
@NullMarked
package dev.agentsmd.rules.content.tooling;

import org.jspecify.annotations.NullMarked;
