package dev.agentsmd.rules.placement;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class LostInstructionTest {
  private static final String NEVER = "- Never refund to a different card.\n";
  private static final String BODY = RuleTester.filler(10);
  private final RuleTester rule =
      RuleTester.of("lost-instruction")
          .with("AGENTS.md", "# Ferries\n\n" + NEVER + "- Seed with `make seed`.\n" + BODY)
          .commit();

  @Test
  void flagsWhatAMoveDroppedAndRestoresIt() {
    rule.with("docs/berths.md", BODY)
        .check(
            """
            # Ferries
            ^* now nowhere: `Never refund to a different card.`, `make seed`

            See [berths](docs/berths.md).
            """)
        .fixesTo("# Ferries\n\nSee [berths](docs/berths.md).\n\n" + NEVER + "- `make seed`\n");
  }

  @Test
  void passesARewordedRuleInALinkedDocument() {
    rule.with("docs/berths.md", BODY + "- Refunds go to the same card.\n- Run `make seed` first.\n")
        .check("# Ferries\n\nSee [berths](docs/berths.md).\n");
  }

  @Test
  void passesAPlainDeletion() {
    rule.check("# Ferries\n");
  }
}
