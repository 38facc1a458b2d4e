package dev.agentsmd.rules.content;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class StaleNoteTest {
  private final RuleTester rule = RuleTester.of("stale-note");

  @Test
  void flagsExpiredNotes() {
    rule.flagsEach(
        """
        Temporary (2026-03-01): skip the kiosk tests.
        Current focus as of March 2026: refunds.
        **Last updated**: 2026-11-30
        """);
  }

  @Test
  void passesFreshNotesAndPlainDates() {
    rule.passesEach(
        """
        Temporary (2026-11-01): skip the kiosk tests.
        Fares changed on 2024-01-01.
        We currently use API version 2022-11-28.
        Create a temporary folder.
        """);
  }

  @Test
  void relocatesALog() {
    String log =
        """
        ## Changelog
        %s
        - 2026-01-02: Added refunds
        - 2026-02-03: Added berths
        - 2026-03-04: Added quays
        """;
    rule.check("# Ferries\n\nBooks crossings.\n\n" + log.formatted("^* a log of past work\n"))
        .isSafe(true)
        .fixesTo("docs/agents/history.md", "# History\n\n" + log.formatted(""));
  }

  @Test
  void flagsDeadlinesAndQuartersThatHavePassed() {
    rule.flagsEach(
        """
        Code freeze until 15 March 2025.
        Current focus (Q1 2025): the checkout.
        As of March 2025, we are moving the fares.
        """);
    rule.passesEach(
        """
        The kiosk was offline until March 2025.
        Code freeze until March 2027.
        """);
  }
}
