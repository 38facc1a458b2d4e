/** The GitHub API: signing in, reading snapshots, publishing reviews and committing fixes. */
@NullMarked
package dev.agentsmd.github;

import org.jspecify.annotations.NullMarked;
