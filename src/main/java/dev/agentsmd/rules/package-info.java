/**
 * The framework for rules, and the linter that runs them. A rule reads a workspace and does no
 * other I/O.
 *
 * <p>What several rules work out from a text is in {@code analysis}. {@link
 * dev.agentsmd.rules.Conflict} and {@link dev.agentsmd.rules.Statement} are here because an audit
 * hands them to its callers. The deprecated types are released names of analyses, and only pass
 * calls on.
 */
@NullMarked
package dev.agentsmd.rules;

import org.jspecify.annotations.NullMarked;
