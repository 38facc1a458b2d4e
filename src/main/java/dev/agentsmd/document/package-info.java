/** Parsed Markdown: front matter, sections, sentences, directives and references. */
@NullMarked
package dev.agentsmd.document;

import org.jspecify.annotations.NullMarked;
