/**
 * Which files each agent loads, when, and up to what size. Each vendor's facts stand in its own
 * class.
 */
@NullMarked
package dev.agentsmd.agents;

import org.jspecify.annotations.NullMarked;
