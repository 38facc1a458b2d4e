package dev.agentsmd.rules.references;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class DeadGlobTest {
  private final RuleTester rule = RuleTester.of("dead-glob").tracking("web/src/app.tsx");

  @Test
  void flagsARuleThatCanNeverAttach() {
    rule.with(
            ".cursor/rules/a.mdc",
            """
            ---
            globs: api/**/*.ts, db/*.sql
            ^* No file matches
            ---
            x
            """)
        .check();
  }

  @Test
  void passesOneMatchAnyAnchorAndRulesThatAlwaysApply() {
    rule.with(".cursor/rules/a.mdc", "---\nglobs: api/**, src/*.{ts,tsx}\n---\nx\n")
        .with(".cursor/rules/b.mdc", "---\nglobs: api/**\nalwaysApply: true\n---\nx\n")
        .check();
  }

  @Test
  void onlyNotesARuleThatMayBeWaitingForAFileType() {
    rule.with(
            ".claude/rules/d.md",
            "---\npaths: [\"**/Dockerfile\"]\n^* note No file matches\n---\nx\n")
        .with(".claude/rules/c.md", "---\npaths: [\"**/*.sql\"]\n^* note No file matches\n---\nx\n")
        .check();
  }

  @Test
  void tellsAChangeThatRemovedTheLastFileOfAType() {
    String scoped = "---\napplyTo: \"**/*.tsx\"\n%s---\nx\n";
    rule.with(".github/instructions/a.instructions.md", scoped.formatted(""))
        .commit()
        .deleting("web/src/app.tsx")
        .with(".github/instructions/a.instructions.md", scoped.formatted("^* No file\n"))
        .check();
  }
}
