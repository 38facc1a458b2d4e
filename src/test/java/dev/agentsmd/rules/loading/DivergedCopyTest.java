package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class DivergedCopyTest {
  private static final String SHARED = RuleTester.filler(12);
  private final RuleTester rule = RuleTester.of("diverged-copy");

  @Test
  void mergesTheCopyThatFellBehind() {
    String ahead = "# Ferries\n" + SHARED + RuleTester.filler("Quay", 3);
    rule.with("CLAUDE.md", ahead)
        .check("# Ferries\n^* lacks 3 of its lines\n" + SHARED + "- Only here.\n")
        .isSafe(false)
        .fixesTo("CLAUDE.md", "@AGENTS.md\n")
        .fixesTo("# Ferries\n" + SHARED + "- Only here.\n" + RuleTester.filler("Quay", 3));
  }

  @Test
  void oneLineIsEnoughWhenAChangePartsIdenticalCopies() {
    rule.with("AGENTS.md", SHARED)
        .with("CLAUDE.md", SHARED)
        .commit()
        .with("CLAUDE.md", SHARED.replaceFirst("\n", "\n^* copy of `AGENTS.md`\n"))
        .check(SHARED + "- Use UTC.\n");
  }

  @Test
  void passesEachAgentsOwnLinesAndUnrelatedFiles() {
    rule.with("CLAUDE.md", "# CLAUDE.md\n\nGuidance for Claude Code.\n" + SHARED)
        .with("GEMINI.md", RuleTester.filler("Quay", 20))
        .check("# AGENTS.md\n\nGuidance for Codex.\n" + SHARED);
  }

  @Test
  void oneLineIsANoteUnlessTheFilesSayThatTheyAreCopies() {
    rule.with("CLAUDE.md", SHARED.replaceFirst("\n", "\n^* note\n")).check(SHARED + "- Use UTC.\n");
    RuleTester.of("diverged-copy")
        .with("CLAUDE.md", "<!-- Keep in sync with AGENTS.md -->\n^* warning\n" + SHARED)
        .check(SHARED + "- Use UTC.\n");
  }
}
