package dev.agentsmd.rules.loading;

import static dev.agentsmd.rules.loading.InvalidFrontMatter.INFO;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The keys that agents and the specification want in a skill's front matter. */
final class SkillKeys {
  private static final int MAX_DESCRIPTION = 1024;
  private static final int MAX_NAME = 64;

  private SkillKeys() {}

  static Optional<Finding> fault(InstructionFile file, Workspace workspace) {
    return longName(file, workspace).or(() -> nameAndDescription(file, workspace));
  }

  /** Whether one of these agents finds the skill, and drops it if it cannot read the key. */
  static boolean isRequired(String key, InstructionFile skill, List<Agent> agents) {
    return agents.stream()
        .filter(agent -> agent.requiredSkillKeys().contains(key))
        .flatMap(agent -> agent.skillFolders().stream())
        .anyMatch(
            folder -> skill.slots().stream().anyMatch(slot -> slot.path().contains(folder + "/")));
  }

  /** Only Codex is known to enforce the limit. */
  private static Optional<Finding> longName(InstructionFile skill, Workspace workspace) {
    List<Agent> codex =
        workspace.loading().agentsInUse().stream()
            .filter(agent -> agent.id().equals("codex"))
            .toList();
    String message = "The `name` is longer than the 64 characters that the specification allows";
    return skill
        .document()
        .field("name")
        .filter(field -> !field.written().contains("\n") && !field.written().contains(" #"))
        .filter(field -> field.text().codePoints().count() > MAX_NAME)
        .map(
            field ->
                isRequired("description", skill, codex)
                    ? INFO.at(skill, field.valueSpan(), message + ", so Codex refuses the skill.")
                    : INFO.at(skill, field.valueSpan(), message + ".").withSeverity(Severity.NOTE));
  }

  private static Optional<Finding> nameAndDescription(InstructionFile file, Workspace workspace) {
    // Claude Code falls back on the folder's name and the first paragraph.
    boolean onlyClaude =
        file.slots().stream()
            .allMatch(
                slot ->
                    slot.kind() == Kind.PLUGIN_SKILL || slot.path().contains(".claude/skills/"));
    Function<String, Optional<FrontMatter.Field>> filled =
        key -> file.document().field(key).filter(field -> !field.text().isBlank());
    if (filled.apply("description").isEmpty()) {
      return Optional.of(
          INFO.on(
                  file.path(),
                  "This skill has no `description`, which is what an agent chooses it by.")
              .withSeverity(
                  isRequired("description", file, Agents.ALL) && !isRetired(file)
                      ? Severity.ERROR
                      : Severity.NOTE));
    }
    if (onlyClaude) {
      return Optional.empty();
    }
    if (filled.apply("name").isEmpty()) {
      String message = "This skill has no `name`, which the specification requires.";
      boolean isDropped = isRequired("name", file, workspace.loading().agentsInUse());
      return Optional.of(
          INFO.on(file.path(), message).withSeverity(isDropped ? Severity.WARNING : Severity.NOTE));
    }
    String message =
        "The `description` is longer than the 1,024 characters that the specification allows.";
    return filled
        .apply("description")
        .filter(
            field ->
                field.text().replaceAll("\\s+", " ").length() > MAX_DESCRIPTION + "> ".length())
        .map(field -> INFO.at(file, field.keySpan(), message).withSeverity(Severity.NOTE));
  }

  /** A stub whose title says that it is gone is meant not to load. */
  private static boolean isRetired(InstructionFile file) {
    return file.document().sections().stream()
        .limit(1)
        .anyMatch(title -> title.vocabulary().words("path-gone").occurIn(title.title()));
  }
}
