package dev.agentsmd.rules.references;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class ImportCycleTest {
  private final RuleTester rule = RuleTester.of("import-cycle");

  @Test
  void marksTheImportThatLeadsBack() {
    rule.with("CLAUDE.md", "@AGENTS.md\n").check("@CLAUDE.md\n^* closes a circle\n");
  }

  @Test
  void seesThroughASymlink() {
    rule.with("CLAUDE.md", "->AGENTS.md").check("@CLAUDE.md\n^* imports itself\n");
  }

  @Test
  void passesADiamondAndOnlyNotesACrossReference() {
    rule.with("CLAUDE.md", "@a.md\n@AGENTS.md\n")
        .with("a.md", "@AGENTS.md\n")
        .check("Claude also reads @CLAUDE.md for its own rules.\n^* note\n");
  }
}
