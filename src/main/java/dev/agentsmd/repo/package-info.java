/** Trees of files and the changes between them, with an implementation over local git. */
@NullMarked
package dev.agentsmd.repo;

import org.jspecify.annotations.NullMarked;
