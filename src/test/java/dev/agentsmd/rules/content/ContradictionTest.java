package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class ContradictionTest {
  private final RuleTester rule = RuleTester.of("contradiction");

  @Test
  void quotesBothOrders() {
    rule.check(
        """
        - Always squash your commits.

        ## Reminders

        - Never squash commits.
          ^^^^^^^^^^^^^^^^^^^^^ goes against `Always squash your commits.` at `AGENTS.md:1`
        """);
  }

  @Test
  void findsRivalToolsAndStylesAcrossAnImport() {
    rule.with(
            "CLAUDE.md",
            """
            @AGENTS.md

            - Use yarn to install dependencies.
            ^* `Use pnpm.`
            - Indent with tabs.
            ^* goes against
            """)
        .check("- Use pnpm.\n- Indent with spaces.\n");
  }

  @Test
  void passesConditionsScopesAndMarkedOverrides() {
    rule.check(
        """
        - Use mocks when a test is slow.
        - Never use mocks.
        - Rebase the branch.
        - As an exception, do not rebase the branch.

        ## Frontend

        - Use default exports.

        ## Backend

        - Never use default exports.
        """);
  }

  @Test
  void passesFilesThatNeverLoadTogether() {
    rule.with("a/AGENTS.md", "Use pnpm.\n")
        .with("b/AGENTS.md", "Use yarn.\n")
        .with("CLAUDE.md", "Use bun.\n")
        .with("GEMINI.md", "Use npm.\n")
        .check();
  }
}
