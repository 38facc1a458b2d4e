package dev.agentsmd.report;

import dev.agentsmd.agents.Tokens;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Quote;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Coverage;
import dev.agentsmd.review.Score;
import dev.agentsmd.review.Tooling;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.Workspace;
import java.util.List;

/** The audit for programs, with nothing cut short. */
public final class AuditJson {
  private AuditJson() {}

  public static String of(Audit audit) {
    Workspace workspace = audit.workspace();
    Coverage coverage = audit.coverage();
    Tooling tooling = audit.tooling();
    return new Json()
        .with("version", 1)
        .with("inGoodShape", audit.isInGoodShape())
        .with("files", files(audit.scores(), workspace))
        .with(
            "findings",
            audit.inspection().findings().stream()
                .map(
                    finding ->
                        JsonReport.finding(finding)
                            .with(
                                "question",
                                AuditReport.lower(Catalogue.require(finding.rule()).question())))
                .toList())
        .with("incomplete", audit.inspection().gaps())
        .with(
            "agents",
            new ContextReport(workspace, workspace.loading().agentsInUse(), "").agentsJson())
        .with(
            "graph",
            ReferenceGraph.edges(workspace).stream()
                .map(
                    edge ->
                        new Json()
                            .with("from", edge.from())
                            .with("to", edge.to())
                            .with("sort", edge.sort()))
                .toList())
        .with(
            "plan",
            new Json()
                .with("moves", FixReport.moves(audit.plan()))
                .with("files", files(audit.scoresAfter(), audit.plan().after().workspace())))
        .with(
            "packages",
            coverage.packages().entrySet().stream()
                .map(
                    each ->
                        new Json()
                            .with("path", each.getKey())
                            .with("hasInstructions", each.getValue()))
                .toList())
        .with(
            "conflicts",
            audit.conflicts().stream()
                .map(
                    conflict ->
                        new Json()
                            .with("sort", AuditReport.lower(conflict.sort()))
                            .with("first", statement(conflict.first()))
                            .with("second", statement(conflict.second())))
                .toList())
        .with(
            "documents",
            new Json()
                .with("orphans", coverage.orphans())
                .with("unindexed", coverage.unindexed())
                .with("worthAPointer", coverage.worthAPointer()))
        .with(
            "tooling",
            new Json()
                .with("stage", AuditReport.lower(tooling.stage()))
                .with("hooks", tooling.hooks())
                .with("commands", tooling.commands())
                .with("skills", tooling.skills())
                .with("subagents", tooling.subagents()))
        .withAny(
            "branches",
            audit
                .branches()
                .map(
                    branches ->
                        new Json()
                            .with("prefixes", branches.pattern().prefixes())
                            .with("instructions", AuditReport.lower(branches.stated()))))
        .render();
  }

  private static List<Json> files(List<Score> scores, Workspace workspace) {
    return scores.stream()
        .map(
            score -> {
              Document document =
                  workspace.instructions().at(score.path()).orElseThrow().document();
              Json marks =
                  new Json()
                      .with("total", score.total())
                      .with("verification", score.verification());
              for (Score.Mark mark : Score.Mark.values()) {
                marks.with(
                    AuditReport.lower(mark),
                    new Json()
                        .with("points", score.points(mark))
                        .with(
                            "lostTo",
                            score.losses().getOrDefault(mark, List.of()).stream()
                                .map(Finding::rule)
                                .toList()));
              }
              return new Json()
                  .with("path", score.path())
                  .with("lines", document.source().lineCount())
                  .with("tokens", Tokens.in(document))
                  .with("directives", Directives.in(document).size())
                  .with("score", marks);
            })
        .toList();
  }

  private static Json statement(Statement statement) {
    return new Json()
        .with("path", statement.file().path())
        .with("line", statement.file().source().lineAt(statement.sentence().span().start()))
        .with("text", Quote.plain(statement.sentence().text()));
  }
}
