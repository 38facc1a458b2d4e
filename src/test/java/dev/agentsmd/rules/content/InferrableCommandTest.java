package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class InferrableCommandTest {
  private final RuleTester rule = RuleTester.of("inferrable-command");

  @Test
  void deletesTheObviousAndKeepsTheChecks() {
    rule.check(
            """
            ```sh
            npm install
            ^* would guess
            npm run dev   # start
            npm run build
            npm test
            ```
            """)
        .fixesTo("```sh\nnpm test\n```\n");
  }

  @Test
  void passesSurprises() {
    rule.check("```sh\nnpm install\nnpm run dev # needs the tunnel first\nnpm run build\n```\n");
  }
}
