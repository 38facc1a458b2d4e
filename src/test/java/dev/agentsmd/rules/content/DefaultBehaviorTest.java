package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class DefaultBehaviorTest {
  private final RuleTester rule = RuleTester.of("default-behavior").tracking("tsconfig.json");

  @Test
  void flagsHabits() {
    rule.flagsEach(
        """
        Follow existing code style and patterns.
        Use descriptive variable names.
        Read the file before editing it.
        TypeScript strict mode is enabled.
        """);
  }

  @Test
  void passesWhatIsSpecific() {
    rule.passesEach(
        """
        Follow the existing patterns in `src/fares`.
        Use descriptive names for migrations.
        Read the fare table before changing prices.
        """);
  }
}
