package dev.agentsmd.rules;

import dev.agentsmd.repo.Snapshot;
import java.util.List;
import java.util.function.Predicate;

/**
 * The outcome of linting one snapshot.
 *
 * @param gaps what could not be checked, and why; an inspection with gaps never passes as clean
 */
public record Inspection(Workspace workspace, List<Finding> findings, List<String> gaps) {
  public Snapshot snapshot() {
    return workspace.snapshot();
  }

  public Inspection keeping(Predicate<Finding> wanted) {
    return new Inspection(workspace, findings.stream().filter(wanted).toList(), gaps);
  }
}
