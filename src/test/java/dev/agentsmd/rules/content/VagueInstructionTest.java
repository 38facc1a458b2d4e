package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class VagueInstructionTest {
  private final RuleTester rule = RuleTester.of("vague-instruction");

  @Test
  void flagsOrdersWithNothingInThem() {
    rule.flagsEach(
        """
        Write clean code.
        Always follow best practices.
        Write high-quality, maintainable code
        Use common sense.
        Handle errors appropriately.
        Be careful.
        """);
  }

  @Test
  void passesAnythingConcrete() {
    rule.passesEach(
        """
        Write clean SQL migrations.
        Follow the best practices in `docs/style.md`.
        Be careful when you change fares.
        Write clean code. That means no function over 40 lines and no flags.
        "Write clean code" is not an instruction.
        Schreibe sauberen Code und halte dich an die Regeln.
        """);
  }

  @Test
  void passesALineThatIntroducesDetails() {
    rule.check("- Write clean code\n  - No function over 40 lines\n");
  }

  @Test
  void deletesTheItem() {
    rule.check(
            """
        - Store fares in cents.
        - Write clean code.
          ^^^^^^^^^^^^^^^^^ nothing to act on
        - Keep times in UTC.
        """)
        .isSafe(false)
        .fixesTo("- Store fares in cents.\n- Keep times in UTC.\n");
  }

  @Test
  void flagsPraiseOfAnyGeneralThing() {
    rule.flagsEach(
        """
        Write good tests.
        Format code properly.
        Follow good security practices.
        """);
    rule.passesEach(
        """
        Write tests for refunds.
        """);
  }
}
