package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import java.util.stream.Stream;

/** A rule that takes the files one at a time. */
public interface FileRule extends Rule {
  /**
   * More findings of one rule in one file help nobody, and a hostile file could have a hundred
   * thousand.
   */
  int MAX_FINDINGS = 500;

  Stream<Finding> check(InstructionFile file, Workspace workspace);

  @Override
  default Stream<Finding> check(Workspace workspace) {
    return workspace.files().stream().flatMap(file -> check(file, workspace).limit(MAX_FINDINGS));
  }
}
