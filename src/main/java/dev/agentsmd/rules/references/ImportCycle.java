package dev.agentsmd.rules.references;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Flags the import that closes a circle. */
final class ImportCycle implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("import-cycle", Severity.WARNING, Question.TRUTH);
  private static final int MAX_DEPTH = 50;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    List<Finding> findings = new ArrayList<>();
    Set<String> visited = new HashSet<>();
    // Starting where the agent starts puts the finding on the import that leads back.
    workspace.files().stream()
        .sorted(
            comparingInt(
                file -> file.kind() == Kind.CLAUDE ? 0 : file.kind() == Kind.IMPORTED ? 2 : 1))
        .forEach(
            file -> visit(file, new ArrayList<>(), visited, workspace.instructions(), findings));
    return findings.stream();
  }

  private static void visit(
      InstructionFile file,
      List<String> trail,
      Set<String> visited,
      Instructions instructions,
      List<Finding> findings) {
    if (trail.size() > MAX_DEPTH || !visited.add(file.path())) {
      return;
    }
    trail.add(file.path());
    for (Instructions.Edge edge : instructions.importsOf(file)) {
      int start = trail.indexOf(edge.target());
      if (start < 0) {
        instructions
            .at(edge.target())
            .ifPresent(next -> visit(next, trail, visited, instructions, findings));
      } else {
        findings.add(finding(file, edge, trail.subList(start, trail.size())));
      }
    }
    trail.remove(trail.size() - 1);
  }

  private static Finding finding(
      InstructionFile file, Instructions.Edge edge, List<String> circle) {
    Token token = edge.written().token();
    String message =
        circle.size() == 1
            ? "This file imports itself."
            : Quote.fill(
                "This import closes a circle: {}.",
                String.join(" → ", circle) + " → " + edge.target());
    // Within a sentence the token is a cross-reference, and loaders skip what they already have.
    boolean hasItsOwnLine =
        edge.written()
            .passage()
            .text()
            .lines()
            .anyMatch(line -> line.strip().equals("@" + token.text()));
    return INFO.at(file, token.span(), message)
        .withSeverity(hasItsOwnLine ? Severity.WARNING : Severity.NOTE);
  }
}
