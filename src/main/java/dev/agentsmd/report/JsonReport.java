package dev.agentsmd.report;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.review.Review;
import dev.agentsmd.review.Savings;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The JSON of {@code check} and {@code review}. Fields may be added, but never changed or removed.
 */
public final class JsonReport {
  private JsonReport() {}

  public static String of(Inspection inspection) {
    return report(inspection).render();
  }

  /** For a review, {@code findings} holds the new ones. */
  public static String of(Inspection news, Review review) {
    return report(news)
        .with("fixed", findings(review.fixed(), review.base().workspace()))
        .with("old", findings(review.old(), news.workspace()))
        .render();
  }

  private static Json report(Inspection inspection) {

    return new Json()
        .with("version", 1)
        .with("files", files(inspection.workspace().files()))
        .with("linked", files(inspection.workspace().linked().files()))
        .with("findings", findings(inspection.findings(), inspection.workspace()))
        .with("incomplete", inspection.gaps())
        .with("notices", inspection.notices());
  }

  private static List<Json> files(List<InstructionFile> files) {
    return files.stream()
        .map(file -> new Json().with("path", file.path()).with("lines", file.lines()))
        .toList();
  }

  static List<Json> findings(List<Finding> findings, Workspace workspace) {
    return findings.stream().map(finding -> finding(finding, workspace)).toList();
  }

  static Json finding(Finding finding, Workspace workspace) {
    int tokens = Savings.of(finding, workspace);
    return finding(finding, fix -> tokens == 0 ? fix : fix.with("savesTokens", tokens));
  }

  /** For a finding of some round of a fix, whose text is gone. */
  static Json finding(Finding finding) {
    return finding(finding, fix -> fix);
  }

  private static Json finding(Finding finding, UnaryOperator<Json> extended) {
    return new Json()
        .with("rule", finding.rule())
        .with("severity", finding.severity().id())
        .with("path", finding.path())
        .with("line", finding.line())
        .with("endLine", finding.endLine())
        .with("subject", Quote.plain(finding.subject()))
        .with("message", finding.message())
        .withAny("by", Optional.of("model").filter(by -> finding.byModel()))
        .withAny(
            "fix",
            finding
                .fix()
                .map(fix -> new Json().with("safe", fix.safe()).with("summary", fix.summary()))
                .map(extended));
  }
}
