/** From a base and a head to new, fixed and old findings; fixing them; and the audit. */
@NullMarked
package dev.agentsmd.review;

import org.jspecify.annotations.NullMarked;
