/**
 * Bytes to a parsed file: encoding, front matter, sections, references and directives, with exact
 * spans.
 */
@NullMarked
package dev.agentsmd.document;

import org.jspecify.annotations.NullMarked;
