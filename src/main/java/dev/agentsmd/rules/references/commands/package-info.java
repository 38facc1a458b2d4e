/** Holds the commands of a text against the manifests of the folders where they may run. */
@NullMarked
package dev.agentsmd.rules.references.commands;

import org.jspecify.annotations.NullMarked;
