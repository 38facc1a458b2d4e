package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import java.util.stream.Stream;

/**
 * A rule about how the team's own instructions are worded, which keeps to files that are written
 * for agents.
 */
interface WordingRule extends FileRule {
  Stream<Finding> checkWording(InstructionFile file, Workspace workspace);

  @Override
  default Stream<Finding> check(InstructionFile file, Workspace workspace) {
    // Skills are often other people's, and an imported README is written for people.
    boolean isForPeople =
        file.kind().isIncluded()
            && RepoPaths.name(file.path()).matches("(?i)(readme|contributing|changelog).*");
    if (file.kind().isOnDemand() || isForPeople || workspace.instructions().isLaterCopy(file)) {
      return Stream.empty();
    }
    return checkWording(file, workspace)
        .filter(finding -> !file.document().markers().isManaged(finding.span()));
  }
}
