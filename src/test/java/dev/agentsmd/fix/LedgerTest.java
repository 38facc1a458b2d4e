package dev.agentsmd.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import dev.agentsmd.text.Source;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each planner here is faulty on purpose, and the ledger must refuse what it makes. */
class LedgerTest {
  private static final String BODY = RuleTester.filler(210);
  private static final String TEXT = "# Ferries\n\n" + BODY;

  private static FixPlan planWith(String root, String moved) {
    Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
    Fixer fixer =
        new Fixer(
            linter::inspect,
            inspection -> inspection.findings().stream().filter(Finding::hasSafeFix).toList(),
            (findings, workspace, shunned) -> {
              Draft draft = new Draft(workspace);
              draft.findings.addAll(findings);
              draft.put("AGENTS.md", Blob.of(root));
              draft.put("docs/more.md", Blob.of(moved));
              return draft;
            });
    return fixer.plan(linter.inspect(MemorySnapshot.of("AGENTS.md", TEXT, "src/a.ts", "")));
  }

  private static void assertRefused(FixPlan plan, String reason) {
    assertThat(plan.changes()).isEmpty();
    assertThat(plan.open())
        .singleElement()
        .extracting(FixPlan.Open::reason)
        .asString()
        .contains(reason);
  }

  @Test
  void acceptsAFaithfulMove() {
    assertThat(planWith("# Ferries\n\n[More](docs/more.md)\n", BODY).changes()).hasSize(2);
  }

  @Test
  void triesAgainWithoutADocumentThatWouldHaveAFault() {
    Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
    Fixer fixer =
        new Fixer(
            linter::inspect,
            inspection -> inspection.findings().stream().filter(Finding::hasSafeFix).toList(),
            (findings, workspace, shunned) -> {
              Draft draft = Drafter.draft(findings, workspace, shunned);
              if (!shunned.contains("docs/agents/tide-tables.md")) {
                draft.append(
                    "docs/agents/tide-tables.md", "See [the chart](chart.md).\n", Source.of(""));
              }
              return draft;
            });
    String text =
        "# Ferries\n\nBooks crossings.\n\n## Checks\n\nRun `make test`.\n\n## Tide tables\n\n"
            + RuleTester.filler("Tide", 60)
            + "\n## Architecture\n\n"
            + BODY;
    assertThat(fixer.plan(linter.inspect(MemorySnapshot.of("AGENTS.md", text))).moves())
        .extracting(Moved::to)
        .containsExactly("docs/agents/architecture.md");
  }

  @Test
  void refusesADroppedLine() {
    assertRefused(
        planWith("# Ferries\n\n[More](docs/more.md)\n", RuleTester.filler(209)),
        "line 212 of `AGENTS.md` would be lost");
  }

  @Test
  void refusesARewordedLine() {
    assertRefused(
        planWith("# Ferries\n\n[More](docs/more.md)\n", BODY.replace("Berth 7 ", "berth 7 ")),
        "line 9 of");
  }

  @Test
  void refusesANewWarning() {
    assertRefused(planWith("# Ferries\n\nSee `src/gone.ts`.\n", BODY), "would cause `dead-path`");
  }

  @Test
  void refusesABrokenLinkInAFileThatNoRuleReads() {
    assertRefused(
        planWith("# Ferries\n\n[More](docs/more.md)\n", BODY + "\n[a](src/gone.ts)\n"),
        "would lead nowhere");
  }

  @Test
  void refusesAFixThatNeverSettles() {
    Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
    Fixer fixer =
        new Fixer(
            linter::inspect,
            Inspection::findings,
            (findings, workspace, shunned) -> {
              Draft draft = new Draft(workspace);
              draft.append("AGENTS.md", "One more.\n", Source.of(""));
              return draft;
            });
    assertRefused(
        fixer.plan(linter.inspect(MemorySnapshot.of("AGENTS.md", TEXT))), "did not settle");
  }

  @Test
  void aFaultThatOneStepHidAndTheNextShowsAgainIsNotNew() {
    Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
    Inspection faulty =
        linter.inspect(MemorySnapshot.of("AGENTS.md", "See `src/gone.ts`.\n", "src/a.ts", ""));
    Inspection clean = linter.inspect(MemorySnapshot.of("AGENTS.md", "Ferries.\n", "src/a.ts", ""));
    assertThat(Ledger.objection(faulty, clean, faulty, List.of(), Map.of())).isEmpty();
    assertThat(Ledger.objection(clean, clean, faulty, List.of(), Map.of())).isPresent();
  }
}
