package dev.agentsmd.report;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.util.stream.Stream;

/** Findings as GitHub Actions annotations. */
public final class WorkflowCommands {
  private WorkflowCommands() {}

  public static String of(Inspection inspection) {
    return Stream.concat(
            inspection.findings().stream().map(WorkflowCommands::annotation),
            inspection.gaps().stream().map(gap -> "::warning title=agentsmd::" + data(gap) + "\n"))
        .collect(joining());
  }

  private static String annotation(Finding finding) {
    String level = finding.severity() == Severity.NOTE ? "notice" : finding.severity().id();
    String file = data(finding.path()).replace(":", "%3A").replace(",", "%2C");
    return "::"
        + level
        + " file="
        + file
        + ",line="
        + finding.line()
        + ",endLine="
        + finding.endLine()
        + ",title="
        + finding.rule()
        + "::"
        + data(finding.message())
        + "\n";
  }

  private static String data(String text) {
    return Quote.plain(text).replace("%", "%25").replace("\n", "%0A");
  }
}
