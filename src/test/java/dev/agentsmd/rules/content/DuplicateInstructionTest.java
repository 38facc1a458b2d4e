package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DuplicateInstructionTest {
  private final RuleTester rule = RuleTester.of("duplicate-instruction");

  private static final String RULE = "- Never log the name of a passenger.\n";

  @Test
  void deletesAnExactCopyThatEveryReaderStillGets() {
    rule.with(
            "api/AGENTS.md",
            RULE
                + """
                    ^* warning `Never log the name of a passenger.` repeats `AGENTS.md:1`
                    - Use UTC.
                    """)
        .check(RULE)
        .isSafe(true)
        .fixesTo("api/AGENTS.md", "- Use UTC.\n");
  }

  @Test
  void aNearCopyIsAChoice() {
    rule.check(
            """
            - Do not store card numbers in booking records or receipts.
            - Never store full card numbers in booking records or receipts.
            ^* repeats
            """)
        .isSafe(false);
  }

  @Test
  void aSkillMayRepeatARule() {
    rule.with(".agents/skills/a/SKILL.md", RULE + "^* note\n").check(RULE).isSafe(false);
  }

  @Test
  void theCopyOutsideAManagedBlockIsTheOneToGo() {
    rule.check(
        RULE + "^* repeats `AGENTS.md:4`\n\n<!-- BEGIN tool -->\n" + RULE + "<!-- END tool -->\n");
  }

  @Test
  void passesCopiesForOtherAgentsStepsAndOtherScopes() {
    rule.with("CLAUDE.md", RULE)
        .with(".github/copilot-instructions.md", RULE)
        .check(
            RULE
                + """

                    ## Kiosk

                    - Check the fare table for gaps.

                    1. Run the whole suite again.
                    2. Run the whole suite again.

                    ## Web

                    - Check the fare table for gaps.
                    """);
  }

  @ParameterizedTest
  @CsvSource({
    "Store every fare as integer cents.,Always store fares as integer cents.",
    "Never log passenger names.,Do not log passenger names.",
    "Passenger names never appear in log lines.,Passenger names never appear in log lines."
  })
  void findsShortRulesAndRulesPutAsFacts(String one, String other) {
    rule.check("- " + one + "\n- " + other + "\n^* repeats\n");
  }

  @Test
  void aCommandIsAnotherOneInAPackageOfItsOwn() {
    String order = "- Run `make test` before every commit.\n";
    rule.with("web/AGENTS.md", order + "^* repeats\n")
        .with("api/AGENTS.md", order)
        .tracking("api/Makefile")
        .check(order);
  }

  @Test
  void aRuleThatAlwaysAppliesHoldsTheOriginal() {
    String order = "- Log each refund with its booking number.\n";
    RuleTester.of("duplicate-instruction")
        .with(
            ".claude/rules/a.md",
            "---\npaths: [\"*.ts\"]\n---\n" + order + "^* repeats `.claude/rules/b.md:1`\n")
        .with(".claude/rules/b.md", order)
        .check();
  }

  @Test
  void passesASettingThatSeveralItemsHave() {
    RuleTester.of("duplicate-instruction")
        .check(
            "- Fares\n  - **apply-rounding** : unset\n- Refunds\n  - **apply-rounding** : unset\n");
  }
}
