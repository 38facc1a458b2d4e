package dev.agentsmd.report;

import dev.agentsmd.agents.Tokens;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Coverage;
import dev.agentsmd.review.Priority;
import dev.agentsmd.review.Score;
import dev.agentsmd.review.Tooling;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Map;

/** The audit for programs, with nothing cut short. */
public final class AuditJson {
  private AuditJson() {}

  public static String of(Audit audit) {
    Workspace workspace = audit.workspace();
    Json plan =
        new Json()
            .with("moves", FixReport.moves(audit.plan()))
            .withEach("files", audit.scoresAfter(), AuditJson::file);
    return new Json()
        .with("version", 1)
        .with("inGoodShape", audit.isInGoodShape())
        .withEach("files", audit.scores(), AuditJson::file)
        .withEach("priorities", Priority.in(audit.inspection()), AuditJson::priority)
        .withEach("findings", audit.inspection().findings(), finding -> finding(finding, workspace))
        .with("incomplete", audit.inspection().gaps())
        .with(
            "agents",
            new ContextReport(workspace, workspace.loading().agentsInUse(), "").agentsJson())
        .withEach("graph", ReferenceGraph.edges(workspace), AuditJson::edge)
        .with("plan", plan)
        .withEach("packages", audit.coverage().packages().entrySet(), AuditJson::ofPackage)
        .withEach("conflicts", audit.conflicts(), AuditJson::conflict)
        .with("documents", documents(audit.coverage()))
        .with("tooling", tooling(audit.tooling()))
        .with("notices", audit.inspection().notices())
        .withEach(
            "advice",
            audit.advice(),
            advice -> new Json().with("sort", Labels.of(advice.sort())).with("text", advice.text()))
        .withAny("branches", audit.branches().map(AuditJson::branches))
        .render();
  }

  private static Json file(Score score) {
    Json marks = new Json().with("total", score.total()).with("verification", score.verification());
    for (Score.Mark mark : Score.Mark.values()) {
      List<Finding> losses = score.losses().getOrDefault(mark, List.of());
      marks.with(
          Labels.of(mark),
          new Json()
              .with("points", score.points(mark))
              .with("lostTo", losses.stream().map(Finding::rule).distinct().toList()));
    }
    Document document = score.file().document();
    return new Json()
        .with("path", score.path())
        .with("lines", score.file().lines())
        .with("tokens", Tokens.in(document))
        .with("directives", Directives.in(document).size())
        .with("score", marks);
  }

  private static Json priority(Priority priority) {
    return new Json()
        .with("rule", priority.first().rule())
        .with("path", priority.first().path())
        .with("findings", priority.findings().size())
        .with("savesTokens", priority.tokens());
  }

  private static Json finding(Finding finding, Workspace workspace) {
    return JsonReport.finding(finding, workspace)
        .with("question", Labels.of(Catalogue.require(finding.rule()).question()));
  }

  private static Json edge(ReferenceGraph.Edge edge) {
    return new Json()
        .with("from", edge.from())
        .with("to", edge.to())
        .with("sort", Labels.of(edge.sort()));
  }

  private static Json ofPackage(Map.Entry<String, Boolean> covered) {
    return new Json().with("path", covered.getKey()).with("hasInstructions", covered.getValue());
  }

  private static Json conflict(Conflict conflict) {
    return new Json()
        .with("sort", Labels.of(conflict.sort()))
        .with("first", statement(conflict.first()))
        .with("second", statement(conflict.second()));
  }

  private static Json statement(Statement statement) {
    return new Json()
        .with("path", statement.file().path())
        .with("line", statement.file().source().lineAt(statement.sentence().span().start()))
        .with("text", Quote.plain(statement.sentence().text()));
  }

  private static Json documents(Coverage coverage) {
    return new Json()
        .with("orphans", coverage.orphans())
        .with("unindexed", coverage.unindexed())
        .with("worthAPointer", coverage.worthAPointer());
  }

  private static Json tooling(Tooling tooling) {
    return new Json()
        .with("stage", Labels.of(tooling.stage()))
        .with("hooks", tooling.hooks())
        .with("commands", tooling.commands())
        .with("skills", tooling.skills())
        .with("subagents", tooling.subagents());
  }

  private static Json branches(Audit.Branches branches) {
    return new Json()
        .with("prefixes", branches.pattern().prefixes())
        .with("instructions", Labels.of(branches.stated()));
  }
}
