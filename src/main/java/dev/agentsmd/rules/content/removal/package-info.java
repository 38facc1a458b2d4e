/** The fixes that take text out and leave sound Markdown behind. */
@NullMarked
package dev.agentsmd.rules.content.removal;

import org.jspecify.annotations.NullMarked;
