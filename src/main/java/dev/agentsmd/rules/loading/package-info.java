/** Rules for when an agent does not get what the author believes. */
@NullMarked
package dev.agentsmd.rules.loading;

import org.jspecify.annotations.NullMarked;
