package dev.agentsmd.agents;

import java.time.YearMonth;
import java.util.List;

/** Amp, which takes one file from each folder. */
final class Amp implements Agent {
  @Override
  public String id() {
    return "amp";
  }

  @Override
  public String name() {
    return "Amp";
  }

  @Override
  public Provenance provenance() {
    return new Provenance("https://ampcode.com/manual", YearMonth.of(2026, 12));
  }

  @Override
  public List<String> traces() {
    return List.of(".amp", "AGENT.md");
  }

  @Override
  public List<String> choose(Folder folder) {
    return folder.firstOf("AGENTS.md", "AGENT.md", "CLAUDE.md");
  }

  @Override
  public int importHops() {
    return 5;
  }

  @Override
  public List<String> skillFolders() {
    return List.of(".agents/skills", ".claude/skills");
  }
}
