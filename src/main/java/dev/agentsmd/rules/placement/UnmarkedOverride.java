package dev.agentsmd.rules.placement;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.stream.Stream;

/** Flags a nested file or scoped rule that reverses a wider one without saying so. */
final class UnmarkedOverride implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("unmarked-override", Severity.NOTE, Question.SCOPE);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return Conflict.in(workspace).stream()
        .filter(conflict -> conflict.sort() == Conflict.Sort.UNMARKED_OVERRIDE)
        .limit(FileRule.MAX_FINDINGS)
        .map(
            conflict ->
                INFO.at(
                    conflict.second().file(),
                    conflict.second().sentence().span(),
                    conflict.quoted() + ". If it is an exception, say so."));
  }
}
