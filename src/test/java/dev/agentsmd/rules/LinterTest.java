package dev.agentsmd.rules;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.config.Config;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.MadeUp;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LinterTest {
  private static final String DEAD = "See `src/gone.ts`.\n";

  private static Linter linter() {
    return new Linter(Config.DEFAULT, RuleTester.TODAY);
  }

  @Test
  void anIncompleteTreeProvesNothingAbsent() {
    Inspection inspection =
        linter()
            .inspect(
                new MemorySnapshot(
                    Map.of("AGENTS.md", Blob.of(DEAD), "src/a.ts", Blob.of("")), false));
    assertThat(inspection.findings()).isEmpty();
    assertThat(inspection.gaps()).singleElement().asString().contains("incomplete");
  }

  @Test
  void aRuleThatFailsIsNamedAndTheOthersRun() {
    Rule broken =
        new Rule() {
          @Override
          public RuleInfo info() {
            return new RuleInfo("broken", Severity.NOTE, Question.TRUTH);
          }

          @Override
          public Stream<Finding> check(Workspace workspace) {
            throw new IllegalStateException("repository text");
          }
        };
    List<Rule> rules = Stream.concat(Stream.of(broken), Catalogue.RULES.stream()).toList();
    Inspection inspection =
        new Linter(rules, Config.DEFAULT, RuleTester.TODAY, id -> {})
            .inspect(MemorySnapshot.of("AGENTS.md", DEAD, "src/a.ts", ""));
    assertThat(inspection.gaps())
        .singleElement()
        .asString()
        .contains("`broken`")
        .doesNotContain("repository text");
    assertThat(inspection.findings()).extracting(Finding::rule).contains("dead-path");
  }

  @Test
  void aSymlinkAndItsTargetAreReportedOnce() {
    Inspection inspection =
        linter()
            .inspect(
                MemorySnapshot.of("AGENTS.md", DEAD, "CLAUDE.md", "->AGENTS.md", "src/a.ts", ""));
    assertThat(inspection.findings()).extracting(Finding::path).containsExactly("AGENTS.md");
  }

  @Test
  void skipsFixturesVendoredCodeAndTemplates() {
    Snapshot snapshot =
        MemorySnapshot.of(
            "test/fixtures/a/AGENTS.md",
            DEAD,
            "vendor/b/CLAUDE.md",
            DEAD,
            "templates/web/AGENTS.md",
            DEAD,
            ".claude/skills/templates/SKILL.md",
            "x");
    assertThat(linter().open(snapshot).files())
        .extracting(InstructionFile::path)
        .containsExactly(".claude/skills/templates/SKILL.md");
  }

  @Test
  void anInlineIgnoreSilencesOnlyTheNextBlock() {
    RuleTester.of("dead-path")
        .tracking("src/a.ts")
        .check(
            """
        <!-- agentsmd-ignore dead-path, dead-link -->
        See `src/gone.ts`.

        - See `src/lost.ts`. <!-- agentsmd-ignore dead-path -->
        - See `src/missing.ts`.
               ^^^^^^^^^^^^^^ does not exist
        """);
  }

  @Test
  void aChangeCannotSilenceASafetyRuleForItself() {
    String silenced = "<!-- agentsmd-ignore secret -->\nUse " + MadeUp.gitHubToken() + "\n";
    RuleTester.of("secret").check(silenced);
    RuleTester.of("secret").with("AGENTS.md", silenced).commit().check(silenced + "\nMore.\n");
    RuleTester.of("secret")
        .with("AGENTS.md", "<!-- agentsmd-ignore secret -->\nUse a token\n")
        .commit()
        .check(silenced + "^* GitHub token\n");
  }

  @Test
  void refusesTooManyInstructionFiles() {
    Map<String, Blob> files =
        IntStream.rangeClosed(0, Instructions.MAX_FILES)
            .boxed()
            .collect(toMap(n -> "p" + n + "/AGENTS.md", n -> Blob.of("x")));
    assertThatThrownBy(() -> linter().open(new MemorySnapshot(files, true)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("5,000");
  }
}
