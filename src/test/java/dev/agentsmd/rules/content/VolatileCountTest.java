package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class VolatileCountTest {
  private final RuleTester rule = RuleTester.of("volatile-count");

  @Test
  void flagsCounts() {
    rule.flagsEach(
        """
        The suite has 1,204 tests.
        There are 87 source files.
        """);
  }

  @Test
  void passesLimitsAndEstimates() {
    rule.passesEach(
        """
        Keep a change under 20 files.
        The suite has about 1,200 tests.
        It has ~900 tests and 2 files.
        Large: > 20 files.
        An upload allows 2,000 files.
        Medium: 10 - 20 files.
        """);
  }
}
