/** Steps of the build. None of this is shipped. */
@NullMarked
package dev.agentsmd.build;

import org.jspecify.annotations.NullMarked;
