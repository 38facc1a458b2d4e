/** The command line. */
@NullMarked
package dev.agentsmd.cli;

import org.jspecify.annotations.NullMarked;
