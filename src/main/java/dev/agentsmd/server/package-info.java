/** The App as a process: its routes, its durable jobs, and what each job does. */
@NullMarked
package dev.agentsmd.server;

import org.jspecify.annotations.NullMarked;
