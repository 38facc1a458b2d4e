package dev.agentsmd.rules.content;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.stream.Stream;

/** Flags opposite orders, or rival tools, for one thing in files that load together. */
final class Contradiction implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("contradiction", Severity.WARNING, Question.DUPLICATION);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return Conflict.in(workspace).stream()
        .filter(conflict -> conflict.sort() == Conflict.Sort.TRUE)
        .limit(FileRule.MAX_FINDINGS)
        .map(
            conflict ->
                INFO.at(
                    conflict.second().file(),
                    conflict.second().sentence().span(),
                    conflict.quoted() + "."));
  }
}
