/** The rules, and the linter that runs them. A rule reads a workspace and does no other I/O. */
@NullMarked
package dev.agentsmd.rules;

import org.jspecify.annotations.NullMarked;
