package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.rules.RuleTester;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectoryTreeTest {
  private final RuleTester rule = RuleTester.of("directory-tree");

  private static String tree(String remark) {
    return "src/\n"
        + IntStream.range(0, 20)
            .mapToObj(n -> "├── file" + n + ".ts" + remark + "\n")
            .collect(joining())
        + "```\n";
  }

  @Test
  void relocatesABareListing() {
    rule.check(
            "# Ferries\n\nBooks crossings.\n\n## Layout\n\n```\n^* lists 21 entries\n" + tree(""))
        .isSafe(false)
        .fixesTo("docs/agents/architecture.md", "# Architecture\n\n## Layout\n\n```\n" + tree(""));
  }

  @Test
  void passesOneThatExplains() {
    rule.check("```\n" + tree("  # rounds fares before tax is added"));
  }
}
