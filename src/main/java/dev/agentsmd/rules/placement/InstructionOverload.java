package dev.agentsmd.rules.placement;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Config;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags more directives than the budget in what one agent always loads. */
final class InstructionOverload implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("instruction-overload", Severity.NOTE, Question.TOKEN_VALUE);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return workspace.loading().agentsInUse().stream()
        .flatMap(agent -> judge(agent, workspace).stream())
        .max(comparingInt(Finding::size))
        .stream();
  }

  private static Optional<Finding> judge(Agent agent, Workspace workspace) {
    List<InstructionFile> files =
        workspace.loading().atStart(agent).stream()
            .flatMap(loaded -> workspace.instructions().at(loaded.target()).stream())
            .toList();
    int total =
        (int)
            files.stream()
                .flatMap(file -> Directives.in(file.document()).stream())
                .map(Directive::wording)
                .distinct()
                .count();
    return files.stream()
        .max(comparingInt(file -> Directives.in(file.document()).size()))
        .flatMap(largest -> overBudget(agent, total, largest.path(), workspace.config()));
  }

  private static Optional<Finding> overBudget(Agent agent, int total, String path, Config config) {
    int budget = config.budgetFor(path).instructions();
    if (total <= budget) {
      return Optional.empty();
    }
    String load = agent.name() + " always loads " + Quote.count(total, "directive");
    return Optional.of(
        INFO.on(path, load + ", the most from this file; the budget is " + budget + ".")
            .withSize(total));
  }
}
