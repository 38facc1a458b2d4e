package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.stream.Stream;

/** A house style: a full {@code AGENTS.md} beside a {@code CLAUDE.md} that only imports it. */
final class CanonicalPair implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("canonical-pair", Severity.OFF, Question.LOADING);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    return file.slots().stream()
        .filter(slot -> RepoPaths.parent(slot.path()).equals(slot.folder()))
        .flatMap(
            slot -> {
              String claude = RepoPaths.join(slot.folder(), "CLAUDE.md");
              if (slot.kind() == Kind.AGENTS && !workspace.tree().exists(claude)) {
                return Stream.of(
                    INFO.on(slot.path(), "There is no `CLAUDE.md` beside this file.")
                        .withFix(
                            Fix.choice(
                                "Add one with the line `@AGENTS.md`",
                                new Step.Append(claude, "@AGENTS.md\n"))));
              }
              boolean isShim =
                  slot.path().equals(file.path())
                      && file.source().text().strip().equals("@AGENTS.md");
              return slot.kind() != Kind.CLAUDE || isShim
                  ? Stream.empty()
                  : Stream.of(
                      INFO.on(slot.path(), "This file is not exactly `@AGENTS.md`.")
                          .withFix(
                              CopyComparison.merging(slot.folder(), List.of(file), workspace)));
            });
  }
}
