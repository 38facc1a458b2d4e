package dev.agentsmd.report;

import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.RulePage;
import java.util.List;

/** Findings as SARIF 2.1.0, for code scanning. */
public final class Sarif {
  private Sarif() {}

  public static String of(Inspection inspection) {
    List<String> ids =
        inspection.findings().stream().map(Finding::rule).distinct().sorted().toList();
    Json invocation =
        new Json()
            .with("executionSuccessful", inspection.gaps().isEmpty())
            .with(
                "toolExecutionNotifications",
                inspection.gaps().stream()
                    .map(gap -> new Json().with("message", text(gap)))
                    .toList());
    Json run =
        new Json()
            .with(
                "tool",
                new Json()
                    .with(
                        "driver",
                        new Json()
                            .with("name", "agentsmd")
                            .with("rules", ids.stream().map(Sarif::rule).toList())))
            .with("invocations", List.of(invocation))
            .with(
                "results",
                inspection.findings().stream()
                    .map(finding -> result(finding, ids.indexOf(finding.rule())))
                    .toList());
    return new Json()
        .with("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
        .with("version", "2.1.0")
        .with("runs", List.of(run))
        .render();
  }

  private static Json rule(String id) {
    RulePage page = RulePage.of(id);
    return new Json()
        .with("id", id)
        .with("shortDescription", text(page.summary()))
        .with("help", text(page.consequence()).with("markdown", page.markdown()));
  }

  private static Json result(Finding finding, int ruleIndex) {
    String uri = Markdown.inUrl(finding.path());
    Json place =
        new Json()
            .with("artifactLocation", new Json().with("uri", uri))
            .with(
                "region",
                new Json().with("startLine", finding.line()).with("endLine", finding.endLine()));
    // In a SARIF message, brackets open a link and braces a placeholder.
    String message = finding.message().replaceAll("[\\[\\]]", "\\\\$0").replaceAll("[{}]", "$0$0");
    return new Json()
        .with("ruleId", finding.rule())
        .with("ruleIndex", ruleIndex)
        .with("level", finding.severity().id())
        .with("message", text(message))
        .with("locations", List.of(new Json().with("physicalLocation", place)));
  }

  private static Json text(String text) {
    return new Json().with("text", text);
  }
}
