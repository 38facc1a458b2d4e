package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class VerboseWordingTest {
  private final RuleTester rule = RuleTester.of("verbose-wording");

  @Test
  void flagsFiller() {
    rule.flagsEach(
        """
        It is important to round fares down.
        You might want to run the tests.
        """);
  }

  @Test
  void passesPlainOrdersAndQuotes() {
    rule.passesEach(
        """
        Round fares down.
        Never write "please note that" in a message.
        """);
  }

  @Test
  void flagsManyExamplesOfOnePoint() {
    rule.check("## Names\n^* 4 examples\n\n" + "Example:\n\n```\nx\n```\n\n".repeat(4));
  }
}
