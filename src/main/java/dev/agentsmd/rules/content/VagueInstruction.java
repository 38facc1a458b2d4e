package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.content.wording.GenericRun;
import java.util.stream.Stream;

/** Flags advice in which nothing belongs to this repository. */
final class VagueInstruction implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("vague-instruction", Severity.WARNING, Question.ACTIONABILITY);
  private static final String ONE =
      "{} gives an agent nothing to act on. Name the check or the convention, or delete it.";
  private static final String SEVERAL =
      "These {} items, from {} on, would fit any repository and give an agent nothing to act on."
          + " Name the checks or the conventions, or delete them.";

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return GenericRun.in(file, workspace).stream()
        .filter(run -> !run.isHabit())
        .map(
            run ->
                run.finding(INFO, file, ONE, SEVERAL)
                    .withSeverity(
                        run.isBeyondDoubt(file.document()) ? Severity.WARNING : Severity.NOTE));
  }
}
