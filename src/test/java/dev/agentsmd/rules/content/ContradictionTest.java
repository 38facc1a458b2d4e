package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  @ParameterizedTest
  @CsvSource({
    "Write tests with Jest.,Write tests with Vitest.",
    "Use Jest for unit tests.,Use Vitest for unit tests.",
    "Prefer named exports.,Avoid named exports.",
    "Always squash commits before merging.,Never squash commits before merging."
  })
  void findsOneQuestionAnsweredTwoWays(String one, String other) {
    rule.check("- " + one + "\n- " + other + "\n^* goes against\n");
  }

  @Test
  void aHeadingThatOnlyRepeatsTheSentenceIsNoCondition() {
    rule.check(
        """
        ## Testing

        - Always mock the database in tests.

        ## Database

        - Never mock the database in tests.
        ^* goes against
        """);
  }

  @Test
  void passesRivalsForDifferentJobsAndLeadIns() {
    rule.check(
        """
        - Use Jest for unit tests.
        - Use Mocha for contract tests.

        **Use the cache for:**

        **Don't use the cache for:**
        """);
  }
}
