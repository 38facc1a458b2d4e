package dev.agentsmd.rules.content;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.CommandDump;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Flags a list of the commands that any reader of the manifest would find. */
final class InferrableCommand implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("inferrable-command", Severity.NOTE, Question.TOKEN_VALUE);
  private static final int MAX_SHOWN = 5;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return CommandDump.in(file, workspace).stream().map(dump -> finding(dump, file));
  }

  /** It stands on the longest run, so that no command that stays is among its lines. */
  private static Finding finding(CommandDump dump, InstructionFile file) {
    List<Span> longest =
        Collections.max(
            Adjacency.of(file.source(), dump.lines(), line -> line), comparingInt(List::size));
    int more = dump.commands().size() - MAX_SHOWN;
    String message =
        "An agent finds {}"
            + (more > 0 ? " and " + more + " more" : "")
            + " from the manifest. Keep the checks and the surprises.";
    return INFO.at(
            file,
            Adjacency.span(longest, line -> line),
            Quote.fill(message, dump.commands().stream().limit(MAX_SHOWN).toList()))
        .withSubject(dump.commands().get(0))
        .withFix(LineRemoval.deleting(file, dump.lines()));
  }
}
