package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.content.tooling.ConfiguredFacts;
import dev.agentsmd.rules.content.wording.GenericRun;
import dev.agentsmd.rules.content.wording.TextbookLists;
import java.util.stream.Stream;

/** Flags orders to do what agents do anyway, and facts that they read from the configuration. */
final class DefaultBehavior implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("default-behavior", Severity.NOTE, Question.TOKEN_VALUE);
  private static final String ONE = "{} is what agents do unasked.";
  private static final String SEVERAL = "These {} items, from {} on, are what agents do unasked.";

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Stream<Finding> habits =
        GenericRun.in(file, workspace).stream()
            .filter(GenericRun::isHabit)
            .map(run -> run.finding(INFO, file, ONE, SEVERAL));
    return Stream.of(
            habits,
            TextbookLists.in(file, workspace, INFO),
            ConfiguredFacts.in(file, workspace, INFO))
        .flatMap(findings -> findings);
  }
}
