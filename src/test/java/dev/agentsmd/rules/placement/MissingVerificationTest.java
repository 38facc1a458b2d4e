package dev.agentsmd.rules.placement;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class MissingVerificationTest {
  private final RuleTester rule =
      RuleTester.of("missing-verification")
          .with("web/package.json", "{\"scripts\": {\"test\": \"vitest\"}}")
          .with("api/go.mod", "go 1.24\n");

  @Test
  void addsATableOfAreas() {
    rule.check("Use UTC.\n^* what to run\n")
        .fixesTo(
            """
      Use UTC.

      ## Before you finish

      | Changed area | Run there |
      |---|---|
      | `api/` | `go test ./...`, `go vet ./...` |
      | `web/` | `npm run test` |
      """);
  }

  @Test
  void passesAnyNamedCheck() {
    rule.passesEach(
        """
        Run `npm test`.
        Run go test before you push.
        See [how to contribute](CONTRIBUTING.md).
        """);
  }
}
