package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class LinterJobTest {
  private final RuleTester rule =
      RuleTester.of("linter-job").tracking("a.ts").with(".prettierrc", "{\"singleQuote\": true}");

  @Test
  void isAWarningOnlyWhenTheFormatterEnforcesIt() {
    rule.check(
            """
            - Use single quotes.
            ^* warning `Use single quotes.` is already enforced by Prettier
            - Indent with 2 spaces.
            ^* note
            - Use UTC.
            """)
        .fixesTo("- Use UTC.\n");
  }

  @Test
  void passesConflictsAndWhatNoFormatterDoes() {
    rule.passesEach(
        """
        Use double quotes.
        Keep commit lines under 72 characters.
        Put names with spaces in double quotes so that the importer can parse them.
        """);
  }

  @Test
  void knowsPointsOfLayoutThatNoConfigurationIsComparedWith() {
    RuleTester.of("linter-job").flagsEach("No trailing whitespace.\nSort imports alphabetically.");
    RuleTester.of("linter-job")
        .passesEach("No trailing whitespace in fixtures, since the parser keeps it.");
  }
}
