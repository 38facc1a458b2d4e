package dev.agentsmd.rules.references;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class ConfigConflictTest {
  private final RuleTester rule =
      RuleTester.of("config-conflict")
          .tracking("a.ts")
          .with(
              ".prettierrc",
              "{\"singleQuote\": true, \"semi\": false, \"useTabs\": false, \"tabWidth\":"
                  + " 2, \"printWidth\": 100}");

  @Test
  void flagsEachPointOfStyle() {
    rule.flagsEach(
        """
        Use double quotes.
        Always use semicolons.
        Indent with tabs.
        Use 4-space indentation.
        Line length: 80 characters""");
  }

  @Test
  void passesAgreementAndOtherLanguages() {
    rule.passesEach(
        """
        Use single quotes, not double quotes.
        No semicolons.
        Use 4 spaces for indentation in Python.
        Use double quotes in JSX attributes.
        Keep commit lines under 72 characters.""");
  }

  @Test
  void picksTheFormatterOfTheLanguageNamed() {
    rule.with("ruff.toml", "line-length = 120\n")
        .check("## Python\n\n- Line length: 100\n^* Ruff is set to `120`\n");
  }

  @Test
  void anEditorConfigCountsWhereNothingMakesAnException() {
    String all = "[*]\nindent_style = space\nindent_size = 2\n[Makefile]\nindent_style = tab\n";
    RuleTester.of("config-conflict")
        .with(".editorconfig", all)
        .flagsEach("Indent with 4 spaces.\nUse tabs for indentation.");
    RuleTester.of("config-conflict")
        .with(".editorconfig", all + "[*.py]\nindent_size = 4\n")
        .passesEach("Indent with 4 spaces.");
  }
}
