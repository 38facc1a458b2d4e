package dev.agentsmd.rules.placement;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class UnmarkedOverrideTest {
  private final RuleTester rule = RuleTester.of("unmarked-override");

  @Test
  void flagsANestedFileThatReversesItsParent() {
    rule.with("api/AGENTS.md", "Use default exports.\n^* If it is an exception, say so\n")
        .check("Never use default exports.\n");
  }

  @Test
  void passesOneThatSaysSo() {
    rule.with("api/AGENTS.md", "Use default exports. This overrides the root file.\n")
        .check("Never use default exports.\n");
  }
}
