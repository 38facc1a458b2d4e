package dev.agentsmd.agents;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;

/**
 * OpenCode. Its first version falls back to {@code CLAUDE.md}; the documents of its second deny
 * that.
 */
final class OpenCode implements Agent {
  static final String SETTINGS = "opencode.json";

  @Override
  public String id() {
    return "opencode";
  }

  @Override
  public String name() {
    return "OpenCode";
  }

  @Override
  public Provenance provenance() {
    return new Provenance("https://github.com/anomalyco/opencode", YearMonth.of(2026, 12));
  }

  @Override
  public List<String> traces() {
    return List.of(SETTINGS, "opencode.jsonc", ".opencode");
  }

  @Override
  public List<String> choose(Folder folder) {
    List<String> configured =
        folder.isRoot() ? folder.settings(SETTINGS).get("instructions").texts() : List.of();
    return Stream.concat(folder.firstOf("AGENTS.md", "CLAUDE.md").stream(), configured.stream())
        .toList();
  }

  @Override
  public List<String> skillFolders() {
    return List.of(".opencode/skills", ".claude/skills", ".agents/skills");
  }
}
