package dev.agentsmd.rules.content;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.TextDeletion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A rule about how the team's own instructions are worded, which keeps to files that are written
 * for agents.
 */
@API(status = INTERNAL)
public interface WordingRule extends FileRule {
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

  static Optional<Fix> deleting(InstructionFile file, Sentence sentence) {
    return TextDeletion.of(file, sentence).map(step -> Fix.choice("Delete it", step));
  }

  static Optional<Fix> deleting(InstructionFile file, List<Passage> run) {
    return TextDeletion.ofPassages(file, run)
        .map(step -> Fix.choice(run.size() == 1 ? "Delete it" : "Delete them", step));
  }
}
