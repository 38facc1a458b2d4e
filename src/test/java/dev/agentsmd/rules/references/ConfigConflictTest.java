package dev.agentsmd.rules.references;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class ConfigConflictTest {
  private final RuleTester rule =
      RuleTester.of("config-conflict")
          .tracking("a.ts")
          .with(
              ".prettierrc",
              "{\"singleQuote\": true, \"semi\": false, \"useTabs\": false, \"tabWidth\": 2, \"printWidth\": 100}");

  @Test
  void flagsEachPointOfStyle() {
    rule.flagsEach(
        "Use double quotes.\nAlways use semicolons.\nIndent with tabs.\nUse 4-space indentation.\nLine length: 80 characters");
  }

  @Test
  void passesAgreementAndOtherLanguages() {
    rule.passesEach(
        "Use single quotes, not double quotes.\nNo semicolons.\nUse 4 spaces for indentation in Python.\nUse double quotes in JSX attributes.\nKeep commit lines under 72 characters.");
  }

  @Test
  void picksTheFormatterOfTheLanguageNamed() {
    rule.with("ruff.toml", "line-length = 120\n")
        .check("## Python\n\n- Line length: 100\n^* Ruff is set to `120`\n");
  }
}
