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
      } else if (edge.written()
          .passage()
          .text()
          .lines()
          .anyMatch(line -> line.strip().equals("@" + edge.written().token().text()))) {
        // Within a sentence the token is a cross-reference, which does no harm.
        List<String> circle = trail.subList(start, trail.size());
        findings.add(
            INFO.at(
                file,
                edge.written().token().span(),
                circle.size() == 1
                    ? "This file imports itself."
                    : Quote.fill(
                        "This import closes a circle: {}.",
                        String.join(" → ", circle) + " → " + edge.target())));
      }
    }
    trail.remove(trail.size() - 1);
  }
}
