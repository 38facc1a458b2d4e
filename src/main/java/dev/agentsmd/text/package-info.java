/** Text of any sort: decoding, spans, words, secrets, safe quoting, and JSON, YAML and TOML. */
@NullMarked
package dev.agentsmd.text;

import org.jspecify.annotations.NullMarked;
