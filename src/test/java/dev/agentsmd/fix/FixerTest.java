package dev.agentsmd.fix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The planner here slims sixteen files, and gives the first a link that may lead nowhere. */
class FixerTest {
  private static final int FILES = 16;
  private static final String FIRST = "a/AGENTS.md";

  private int lints;

  private FixPlan planLinkingTo(String target) {
    List<String> tree = new ArrayList<>();
    for (char folder = 'a'; folder < 'a' + FILES; folder++) {
      tree.add(folder + "/AGENTS.md");
      tree.add(RuleTester.filler("Quay" + folder, 310));
    }
    Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
    Fixer fixer =
        new Fixer(
            snapshot -> {
              lints++;
              return linter.inspect(snapshot);
            },
            found ->
                found.findings().stream()
                    .filter(each -> each.rule().equals("file-too-long"))
                    .toList(),
            (findings, workspace, shunned) -> {
              String path = findings.get(0).path();
              String extra = path.equals(FIRST) ? "\nSee [the chart](" + target + ").\n" : "";
              Draft draft = new Draft(workspace);
              draft.findings.addAll(findings);
              draft.put(path, Blob.of("Read [more](more.md).\n" + extra));
              draft.put(
                  RepoPaths.parent(path) + "/more.md",
                  workspace.snapshot().read(path).orElseThrow());
              return draft;
            });
    return fixer.plan(linter.inspect(MemorySnapshot.of(tree.toArray(String[]::new))));
  }

  @Test
  void findsTheFaultyFixWithoutHalving() {
    FixPlan plan = planLinkingTo("gone.md");
    assertThat(plan.mended()).hasSize(FILES - 1).extracting(Finding::path).doesNotContain(FIRST);
    assertThat(plan.open())
        .singleElement()
        .extracting(FixPlan.Open::reason)
        .asString()
        .contains("would cause", FIRST);
    assertThat(lints).as("all together, the sound ones, and the faulty one").isEqualTo(3);
  }

  @Test
  void lintsOnceIfAllAreSound() {
    assertThat(planLinkingTo("../b/more.md").mended()).hasSize(FILES);
    assertThat(lints).isEqualTo(1);
  }
}
