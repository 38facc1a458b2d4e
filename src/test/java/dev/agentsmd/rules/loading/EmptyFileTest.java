package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class EmptyFileTest {
  private final RuleTester rule = RuleTester.of("empty-file");

  @Test
  void flagsEmptyFilesAndImports() {
    rule.with("CLAUDE.md", "@notes.md\n")
        .with("notes.md", "\n^* no instructions\n")
        .with(".cursor/rules/a.mdc", "---\n^* no instructions\nalwaysApply: true\n---\n")
        .check("# Ferries\n^* nothing but a title\n");
  }

  @Test
  void passesOneLine() {
    rule.check("# Store every fare in whole cents\n");
  }

  @Test
  void flagsASkeletonOfHeadingsOrComments() {
    RuleTester.of("empty-file")
        .with("CLAUDE.md", "<!-- later -->\n^* no instructions\n")
        .check("# Ferries\n^* nothing but headings\n\n## Build\n");
  }
}
