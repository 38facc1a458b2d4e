package dev.agentsmd.review;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a change did to the findings: those it added, those it left, and those it fixed. */
public record Review(
    Change change,
    Inspection base,
    Inspection head,
    List<Finding> added,
    List<Finding> old,
    List<Finding> fixed) {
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

  /**
   * Stands in for a review that a limit stopped: nothing was read, and the one finding says so.
   * Empty if the base was past the limit too, and the change leaves the instruction files alone.
   */
  @API(status = INTERNAL)
  public static Optional<Review> refused(Change change, Linter linter, PastALimitException limit) {
    Workspace nothing = linter.open(Snapshot.empty());
    Inspection base = new Inspection(nothing, List.of(), List.of());
    List<String> gaps = List.of("No file was read.");
    return new BlindSpots(change, linter.config())
        .behind(limit, linter)
        .map(List::of)
        .map(
            added ->
                new Review(
                    change,
                    base,
                    new Inspection(nothing, added, gaps),
                    added,
                    List.of(),
                    List.of()));
  }

  static Review compare(Change change, Inspection base, Inspection head) {
    FindingMatcher matching = new FindingMatcher(change, base, head);
    Workspace now = head.workspace();
    List<Finding> blindSpots = new BlindSpots(change, now.config()).between(base.workspace(), now);
    // A file that turned unreadable gets one finding, and none of its faults is mended by that.
    Set<String> lost =
        blindSpots.stream()
            .map(Finding::path)
            .filter(path -> now.fileOrLinked(path).isEmpty())
            .collect(toSet());
    Predicate<Finding> wasRead = finding -> !lost.contains(finding.path());
    return new Review(
        change,
        base,
        head,
        Stream.concat(blindSpots.stream(), matching.added().stream().filter(wasRead)).toList(),
        matching.old(),
        matching.fixed().stream().filter(wasRead).toList());
  }

  public List<String> gaps() {
    return Stream.of(
            head.gaps().stream(), base.gaps().stream(), BlindSpots.gapsIn(head.workspace()))
        .flatMap(gaps -> gaps)
        .distinct()
        .toList();
  }

  /** None if a file is readable on one side only, since its tokens would pass for saved or new. */
  public List<TokenChange> tokenChanges() {
    return !base.workspace().unreadable().equals(head.workspace().unreadable())
        ? List.of()
        : TokenChange.between(base.workspace(), head.workspace());
  }

  /** How the change lets an agent do more without asking. */
  @API(status = INTERNAL)
  public List<Widening> widenings() {
    return Widening.between(base.workspace(), head.workspace(), change.renames());
  }

  /** The head's inspection with only the new findings. */
  public Inspection news() {
    return new Inspection(head.workspace(), added, gaps()).remarking(head.remarks());
  }

  /** With further notices for its reader. */
  @API(status = INTERNAL)
  public Review remarking(List<String> notices) {
    return new Review(change, base, head.remarking(notices), added, old, fixed);
  }
}
