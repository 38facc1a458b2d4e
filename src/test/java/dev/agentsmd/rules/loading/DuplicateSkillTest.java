package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.Test;

class DuplicateSkillTest {
  private static final String SKILL = "---\nname: export\n%sdescription: Exports.\n---\n";
  private final RuleTester rule =
      RuleTester.of("duplicate-skill").with(".claude/skills/export/SKILL.md", SKILL.formatted(""));

  @Test
  void marksTheMisnamedOne() {
    rule.with(
            ".claude/skills/a-copy/SKILL.md",
            SKILL.formatted("      ^^^^^^ also called `export`\n"))
        .check();
  }

  @Test
  void marksAPluginsCopy() {
    rule.tracking(".claude-plugin/plugin.json")
        .with("skills/export/SKILL.md", SKILL.formatted("^* also called\n"))
        .check();
  }

  @Test
  void passesASkillThatIsSharedBetweenAgents() {
    rule.with(".agents/skills/export/SKILL.md", SKILL.formatted(""))
        .with(".codex/skills", "->../.claude/skills")
        .check();
  }

  @Test
  void passesACatalogueThatAPluginDoesNotLoad() {
    rule.tracking(".claude-plugin/plugin.json")
        .with("skills/finance/export/SKILL.md", SKILL.formatted(""))
        .check();
  }
}
