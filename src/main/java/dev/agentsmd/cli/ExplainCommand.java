package dev.agentsmd.cli;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.RulePage;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Show a rule's page, or list the rules.")
final class ExplainCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "RULE",
      completionCandidates = CompletionCommand.RuleIds.class,
      arity = "0..1",
      description = "A rule's id, such as dead-path.")
  @Nullable String rule;

  ExplainCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    terminal.print(rule == null ? index() : RulePage.of(rule).markdown());
    return Main.CLEAN;
  }

  private static String index() {
    return Catalogue.RULES.stream().map(Rule::info).map(ExplainCommand::row).collect(joining());
  }

  private static String row(RuleInfo rule) {
    return "%-22s %-8s %s".formatted(rule.id(), rule.level().id(), RulePage.of(rule.id()).summary())
        + "\n";
  }
}
