package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directives;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.stream.Stream;

/** A house style: mock the system's boundaries, and not its own parts. */
final class MocksInternals implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("mocks-internals", Severity.OFF, Question.ACTIONABILITY);
  private static final Words OWN_PARTS =
      Words.of(
          """
          internal, own, private, repository, repositories, services, service layer, modules
          collaborators, dependencies, everything, helpers, utilities, models, classes
          components""");
  private static final Words BOUNDARIES =
      Words.of(
          """
          external, third party, network, http, api, apis, clock, time, boundary, boundaries
          remote, outside""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return Directives.in(file.document()).stream()
        .filter(
            directive ->
                !directive.isProhibition()
                    && (directive.action().matches("mock|stub")
                        || directive.deed().startsWith("use mocks"))
                    && OWN_PARTS.occurIn(directive.object())
                    && !BOUNDARIES.occurIn(directive.object()))
        .map(
            directive ->
                INFO.at(
                    file,
                    directive.span(),
                    Quote.code(directive.text()) + " has tests replace the project's own parts."));
  }
}
