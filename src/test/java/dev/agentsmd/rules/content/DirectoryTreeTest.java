package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.rules.RuleTester;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectoryTreeTest {

  private final RuleTester rule =
      RuleTester.of("directory-tree").tracking(files("src/fare%d.ts ").split(" "));

  private static String files(String line) {
    return IntStream.range(0, 12).mapToObj(line::formatted).collect(joining());
  }

  private static String tree(String remark) {
    return "src/\n" + files("├── fare%d.ts" + remark + "\n") + "```\n";
  }

  @Test
  void relocatesATreeWhoseRemarksRepeatTheNames() {
    String tree = tree("  # Main fare logic of the app");
    rule.check("# Ferries\n\nBooks crossings.\n\n## Layout\n\n```\n^* lists 13 entries\n" + tree)
        .isSafe(false)
        .fixesTo("docs/agents/layout.md", "## Layout\n\n```\n" + tree);
  }

  @Test
  void flagsATable() {
    rule.check(
        "| 文件 | 说明 |\n|---|---|\n| `src/` | 源码 |\n^* lists 13 entries\n"
            + files("| `fare%d.ts` | 票价模块 |\n"));
  }

  @Test
  void flagsANestedList() {
    rule.check("- `src/`\n^* lists 13 entries\n" + files("  - `fare%d.ts`: fares\n"));
  }

  @Test
  void passesOneThatExplainsOrWarns() {
    rule.check("```\n" + tree("  # rounds prices up, then adds harbour tax"));
    rule.check("```\n" + tree("  # generated"));
  }

  @Test
  void passesALayoutThatTheTreeDoesNotHave() {
    RuleTester.of("directory-tree").check("```\n" + tree(""));
  }

  @Test
  void flagsNamesThatFollowALabel() {
    rule.check("- `src/`\n^* lists 13 entries\n" + files("- **Fares**: `fare%d.ts`, prices\n"));
  }
}
