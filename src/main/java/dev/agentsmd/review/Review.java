package dev.agentsmd.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.repo.Change;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What a change did to the findings: those it added, those it left, and those it fixed. */
public record Review(
    Change change,
    Inspection base,
    Inspection head,
    List<Finding> added,
    List<Finding> old,
    List<Finding> fixed) {
  /** A fault that comes in degrees is new again once it has grown by this much. */
  private static final int GROWTH = 10;

  /** The tokens that one agent has at start, before and after. */
  public record TokenChange(Agent agent, int before, int after) {
    public static List<TokenChange> between(Workspace before, Workspace after) {
      return after.loading().agentsInUse().stream()
          .filter(agent -> !texts(before, agent).equals(texts(after, agent)))
          .map(
              agent ->
                  new TokenChange(
                      agent,
                      Tokens.in(before.loading().atStart(agent), agent),
                      Tokens.in(after.loading().atStart(agent), agent)))
          .filter(change -> change.before != change.after)
          .toList();
    }

    private static List<String> texts(Workspace workspace, Agent agent) {
      return workspace.loading().atStart(agent).stream()
          .map(loaded -> loaded.source().text())
          .toList();
    }
  }

  public static Review of(Change change, Linter linter) {
    return of(change, linter.inspect(change.base()), linter);
  }

  /** For a base that was inspected already. */
  public static Review of(Change change, Inspection base, Linter linter) {
    return compare(change, base, linter.inspect(change, base.workspace()));
  }

  static Review compare(Change change, Inspection base, Inspection head) {
    Set<Finding> gone = new LinkedHashSet<>(base.findings());
    Set<Finding> added = new LinkedHashSet<>(head.findings());
    Function<Finding, String> pathNow =
        finding -> change.renames().getOrDefault(finding.path(), finding.path());
    // The same line is matched first, so that of two alike it is the added one that is new.
    match(
        gone,
        finding -> pathNow.apply(finding) + finding.fault() + lineText(finding, base),
        added,
        finding -> finding.path() + finding.fault() + lineText(finding, head));
    match(
        gone,
        finding -> pathNow.apply(finding) + finding.fault(),
        added,
        finding -> finding.path() + finding.fault());
    // Text that moves to another file takes its faults along, and they are no newer for that.
    match(
        gone,
        finding -> finding.subject().isEmpty() ? "base" : finding.fault(),
        added,
        finding -> finding.subject().isEmpty() ? "head" : finding.fault());
    return new Review(
        change,
        base,
        head,
        List.copyOf(added),
        head.findings().stream().filter(finding -> !added.contains(finding)).toList(),
        List.copyOf(gone));
  }

  /** Takes the pairs with equal keys out of both sets. */
  private static void match(
      Set<Finding> before,
      Function<Finding, String> keyBefore,
      Set<Finding> after,
      Function<Finding, String> keyAfter) {
    Map<String, Deque<Finding>> waiting =
        before.stream().collect(groupingBy(keyBefore, toCollection(ArrayDeque::new)));
    for (Finding finding : List.copyOf(after)) {
      Deque<Finding> earlier = waiting.get(keyAfter.apply(finding));
      if (earlier != null && !earlier.isEmpty()) {
        Finding twin = earlier.remove();
        before.remove(twin);
        if (finding.size() < twin.size() + GROWTH
            && twin.severity().isAtLeast(finding.severity())) {
          after.remove(finding);
        }
      }
    }
  }

  private static String lineText(Finding finding, Inspection inspection) {
    return inspection
        .workspace()
        .instructions()
        .at(finding.path())
        .map(InstructionFile::source)
        .map(source -> source.text(source.line(finding.line())))
        .map(line -> line.substring(0, Math.min(200, line.length())))
        .orElse("");
  }

  public List<String> gaps() {
    return Stream.concat(head.gaps().stream(), base.gaps().stream()).distinct().toList();
  }

  public List<TokenChange> tokenChanges() {
    return TokenChange.between(base.workspace(), head.workspace());
  }

  /** The head's inspection with only the new findings. */
  public Inspection news() {
    return new Inspection(head.workspace(), added, gaps());
  }
}
