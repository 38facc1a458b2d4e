package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class CanonicalPairTest {
  private final RuleTester rule = RuleTester.of("canonical-pair");

  @Test
  void movesAClaudeFileIntoPlace() {
    rule.with("CLAUDE.md", "Use UTC.\n^* not exactly\n")
        .check()
        .fixesTo("Use UTC.\n")
        .fixesTo("CLAUDE.md", "@AGENTS.md\n");
  }

  @Test
  void mergesTheAdditionsToAShim() {
    rule.with("CLAUDE.md", "@AGENTS.md\n^* not exactly\n\nPlan first.\n")
        .check("Use UTC.\n")
        .fixesTo("Use UTC.\n\nPlan first.\n");
  }

  @Test
  void addsAMissingShim() {
    rule.check("Use UTC.\n^* no `CLAUDE.md`\n").fixesTo("CLAUDE.md", "@AGENTS.md\n");
  }
}
