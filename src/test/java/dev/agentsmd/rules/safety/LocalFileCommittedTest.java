package dev.agentsmd.rules.safety;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class LocalFileCommittedTest {
  @Test
  void flagsPersonalFilesButNotTheirTemplates() {
    RuleTester.of("local-file-committed")
        .with("api/CLAUDE.local.md", "Mine.\n^* one person\n")
        .tracking("CLAUDE.local.md.example")
        .check();
  }
}
