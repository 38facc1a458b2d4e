package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Skills that stand where the agent they are for does not look. */
final class StraySkills {
  private StraySkills() {}

  static Stream<Finding> in(Workspace workspace) {
    List<Agent> agents = workspace.loading().agentsInUse();
    if (!agents.contains(Agents.CLAUDE)) {
      return Stream.empty();
    }
    return workspace.files().stream()
        .filter(file -> file.kind() == Kind.SKILL && file.slots().size() == 1)
        .flatMap(skill -> tooDeep(skill, workspace).or(() -> forOthers(skill, workspace)).stream());
  }

  /** Below another skill, the file is one of that skill's resources. */
  private static Optional<Finding> tooDeep(InstructionFile skill, Workspace workspace) {
    String home = RepoPaths.join(skill.folder(), ".claude/skills");
    String group = RepoPaths.parent(skill.directory());
    boolean isStray =
        RepoPaths.isWithin(group, home)
            && !group.equals(home)
            && RepoPaths.upFrom(group).stream()
                .noneMatch(folder -> workspace.tree().isFile(folder + "/SKILL.md"))
            && !isPointedTo(skill, workspace);
    String message =
        "Claude Code looks for skills only in the folders directly in `.claude/skills`,"
            + " so this one is not loaded.";
    return isStray
        ? Optional.of(UnloadedFile.INFO.on(skill.path(), message).withSeverity(Severity.WARNING))
        : Optional.empty();
  }

  private static Optional<Finding> forOthers(InstructionFile skill, Workspace workspace) {
    boolean isStray =
        skill.path().startsWith(".agents/skills/")
            && workspace.loading().agentsInUse().size() == 1
            && !workspace.tree().exists(".claude/skills")
            && !workspace.project().ignores(".claude/skills")
            && !isPointedTo(skill, workspace);
    String message =
        "Claude Code, the only agent with files here, does not read `.agents/skills`."
            + " Link the skill from `.claude/skills`.";
    return isStray
        ? Optional.of(UnloadedFile.INFO.on(skill.path(), message).withSeverity(Severity.NOTE))
        : Optional.empty();
  }

  private static boolean isPointedTo(InstructionFile skill, Workspace workspace) {
    String folder = RepoPaths.below(skill.folder(), RepoPaths.parent(skill.directory()));
    return workspace.loading().atStart(Agents.CLAUDE).stream()
        .anyMatch(loaded -> loaded.source().text().contains(folder));
  }
}
