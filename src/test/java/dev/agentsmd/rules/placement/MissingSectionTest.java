package dev.agentsmd.rules.placement;

import dev.agentsmd.config.Config;
import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class MissingSectionTest {
  private final RuleTester rule = RuleTester.of("missing-section");

  @Test
  void namesWhatIsMissing() {
    rule.check(
        """
        # Ferries
        ^* no section on `stack`, `setup`

        ## Overview

        ## Commands

        ## Rules
        """);
  }

  @Test
  void aConfiguredListAlsoSetsTheOrder() {
    rule.with(Config.PATH, "sections: [purpose, glossary]\n").check("## Overview\n\n## Glossary\n");
    rule.check("## Glossary\n^* not in the order\n\n## Overview\n");
  }
}
