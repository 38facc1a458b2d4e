package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class UnclosedFenceTest {
  private final RuleTester rule = RuleTester.of("unclosed-fence");

  @Test
  void flagsAFenceThatRunsToTheEnd() {
    rule.check("```sh\n^* from line 4\nmake\n\n## Next\n");
  }

  @Test
  void flagsAFenceThatALaterOneEnds() {
    rule.check(
        """
        ```sh
        ^* not closed
        make

        Then refresh all the statistics:

        ```sh
        vacuumdb
        ```
        """);
  }

  @Test
  void blamesTheOuterOfTwoNestedFences() {
    rule.check("```markdown\n^* Make the outer one longer\n```sh\nmake\n```\n```\n\n## Next\n");
  }

  @Test
  void passesLongerFencesAndALastBlockWithNoProse() {
    rule.check("````markdown\n```sh\n\n## Inside\n````\n\n```sh\nmake\n");
  }

  @Test
  void flagsBulletsInAShellBlockThatNeverEnds() {
    RuleTester.of("unclosed-fence").check("```sh\n^* not closed\nmake test\n- Never use floats\n");
  }
}
