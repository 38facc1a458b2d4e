package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.Workspace;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Flags the conflicts of one sort. */
@API(status = INTERNAL)
public final class ConflictRule implements Rule {
  /** Opposite orders, rival tools or two limits for one thing, in files that load together. */
  public static final Rule CONTRADICTION =
      new ConflictRule(
          new RuleInfo("contradiction", Severity.WARNING, Question.DUPLICATION),
          Conflict.Sort.TRUE,
          ".");

  /** A nested file or scoped rule that reverses a wider one without saying so. */
  public static final Rule UNMARKED_OVERRIDE =
      new ConflictRule(
          new RuleInfo("unmarked-override", Severity.NOTE, Question.SCOPE),
          Conflict.Sort.UNMARKED_OVERRIDE,
          ". If it is an exception, say so.");

  private final RuleInfo info;
  private final Conflict.Sort sort;
  private final String ending;

  private ConflictRule(RuleInfo info, Conflict.Sort sort, String ending) {
    this.info = info;
    this.sort = sort;
    this.ending = ending;
  }

  @Override
  public RuleInfo info() {
    return info;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return Conflict.in(workspace).stream()
        .filter(conflict -> conflict.sort() == sort)
        .limit(FileRule.MAX_FINDINGS)
        .map(this::finding);
  }

  private Finding finding(Conflict conflict) {
    Statement second = conflict.second();
    Finding finding = info.at(second.file(), second.sentence().span(), conflict.quoted() + ending);
    boolean isBeyondDoubt =
        opensItsPassage(conflict.first())
            && opensItsPassage(second)
            && conflict.first().scope().equals(second.scope());
    return isBeyondDoubt ? finding : finding.withSeverity(Severity.NOTE);
  }

  /** A later sentence may hold only in the case that an earlier one describes. */
  private static boolean opensItsPassage(Statement statement) {
    return statement.sentence().span().start() == statement.sentence().passage().span().start();
  }
}
