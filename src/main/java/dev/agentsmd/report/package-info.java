/** Findings, plans and audits as text, JSON, SARIF and Markdown. */
@NullMarked
package dev.agentsmd.report;

import org.jspecify.annotations.NullMarked;
