package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.History;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Gathers the missing paths of all files and rules, so that history is asked once. */
@API(status = INTERNAL)
public final class PathHistory {
  private static final Workspace.Shared<History> SETTLED =
      new Workspace.Shared<>(PathHistory::settle);

  private PathHistory() {}

  /** The snapshot's history, with every doubtful path looked up. */
  public static History history(Workspace workspace) {
    return workspace.get(SETTLED);
  }

  /** What became of a path, if it was once there. */
  public static Optional<Absence> removed(String path, Workspace workspace) {
    return history(workspace)
        .removalOf(path)
        .map(removal -> Absence.after(removal, workspace.tree(), path));
  }

  private static History settle(Workspace workspace) {
    History history = workspace.snapshot().history();
    if (history.isAtHand()) {
      // The batch is bounded, so what would be reported anyway comes first.
      Stream<Function<InstructionFile, Stream<String>>> sources =
          Stream.of(
              file -> ImportTargets.missing(file, workspace),
              file -> MissingPaths.of(file, workspace).expectedPaths(),
              file -> LinkTargets.missing(file, workspace),
              file -> MissingPaths.of(file, workspace).possiblePaths());
      List<InstructionFile> files = workspace.filesAndLinked();
      Stream<String> inTexts = sources.flatMap(source -> files.stream().flatMap(source));
      history.lookUp(Stream.concat(DeadSettingsPaths.missingTargets(workspace), inTexts).toList());
    }
    return history;
  }
}
