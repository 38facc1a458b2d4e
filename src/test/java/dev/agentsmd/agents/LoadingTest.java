package dev.agentsmd.agents;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.document.Documents;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.Snapshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LoadingTest {
  private static List<String> context(String agent, String path, String... files) {
    Snapshot snapshot = MemorySnapshot.of(files);
    return new Loading(
            snapshot, new Instructions(snapshot, new Documents(), excluded -> false), List.of())
        .context(Agents.withId(agent).orElseThrow(), path).stream().map(Loaded::path).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "claude,CLAUDE.md more.md api/CLAUDE.md .claude/rules/go.md",
    "codex,AGENTS.md api/AGENTS.override.md",
    "gemini,GEMINI.md",
    "copilot,.github/copilot-instructions.md AGENTS.md CLAUDE.md more.md GEMINI.md"
        + " api/AGENTS.md api/CLAUDE.md",
    "cursor,AGENTS.md CLAUDE.md .cursor/rules/all.mdc api/AGENTS.md",
    "opencode,AGENTS.md api/AGENTS.md",
    "windsurf,AGENTS.md api/AGENTS.md .windsurf/rules/go.md",
    "amp,AGENTS.md api/AGENTS.md",
    "cline,AGENTS.md .clinerules/a.md .cursor/rules/all.mdc"
  })
  void eachAgentTakesItsOwnFilesInOrder(String agent, String expected) {
    assertThat(
            context(
                agent,
                "api/main.go",
                "AGENTS.md",
                "1",
                "CLAUDE.md",
                "@more.md",
                "more.md",
                "2",
                "GEMINI.md",
                "3",
                "api/AGENTS.md",
                "4",
                "api/AGENTS.override.md",
                "5",
                "api/CLAUDE.md",
                "6",
                ".github/copilot-instructions.md",
                "7",
                ".claude/rules/go.md",
                "---\npaths: \"*.go\"\n---\n",
                ".cursor/rules/all.mdc",
                "---\nalwaysApply: true\n---\n",
                ".cursor/rules/go.mdc",
                "---\nglobs: *.go\n---\n",
                ".windsurf/rules/go.md",
                "---\ntrigger: glob\nglobs: api/**\n---\n",
                ".clinerules/a.md",
                "8"))
        .containsExactly(expected.split(" "));
  }

  @Test
  void oneClaudeFileAtTheRootSwitchesAgentsMdOff() {
    assertThat(context("claude", "api", "AGENTS.md", "1", "api/AGENTS.md", "2"))
        .containsExactly("AGENTS.md", "api/AGENTS.md");
    assertThat(
            context(
                "claude",
                "api",
                "AGENTS.md",
                "1",
                "api/AGENTS.md",
                "2",
                "CLAUDE.md",
                "->AGENTS.md"))
        .containsExactly("CLAUDE.md");
  }

  @Test
  void settingsAddAndRemoveFiles() {
    assertThat(
            context(
                "gemini",
                "",
                "AGENTS.md",
                "1",
                ".gemini/settings.json",
                "{\"context\": {\"fileName\": [\"AGENTS.md\"]}}"))
        .containsExactly("AGENTS.md");
    assertThat(
            context(
                "claude",
                "api",
                "api/CLAUDE.md",
                "1",
                ".claude/settings.json",
                "{\"claudeMdExcludes\": [\"**/api/CLAUDE.md\"]}"))
        .isEmpty();
  }

  @Test
  void detectsAgentsByTheirTraces() {
    assertThat(Agents.detect(MemorySnapshot.of("CLAUDE.md", "", ".cursor/rules/a.mdc", "").tree()))
        .extracting(Agent::id)
        .containsExactly("claude", "cursor");
  }
}
