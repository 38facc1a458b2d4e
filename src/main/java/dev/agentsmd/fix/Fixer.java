package dev.agentsmd.fix;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.fix.relocation.Relocation;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Fixes, lints again and repeats until nothing changes. Each round must pass the ledger. */
public final class Fixer {
  private static final int MAX_ROUNDS = 60;

  private final Function<Snapshot, Inspection> inspect;
  private final Function<Inspection, List<Finding>> wanted;
  private final Drafting drafter;
  private final Predicate<String> mayLoseText;

  /** Works out one fix, without moving text to any of the shunned files. */
  interface Drafting {
    Draft apply(List<Finding> findings, Workspace workspace, Set<String> shunned);
  }

  /** Takes how to lint a candidate result, and how to pick from its findings those to fix. */
  public Fixer(Function<Snapshot, Inspection> inspect, Function<Inspection, List<Finding>> wanted) {
    this(inspect, wanted, Drafter::draft);
  }

  Fixer(
      Function<Snapshot, Inspection> inspect,
      Function<Inspection, List<Finding>> wanted,
      Drafting drafter) {
    this(inspect, wanted, drafter, path -> true);
  }

  private Fixer(
      Function<Snapshot, Inspection> inspect,
      Function<Inspection, List<Finding>> wanted,
      Drafting drafter,
      Predicate<String> mayLoseText) {
    this.mayLoseText = mayLoseText;
    this.inspect = inspect;
    this.wanted = wanted;
    this.drafter = drafter;
  }

  /**
   * A fixer that relocates from some files only, though a finding may call for slimming another.
   */
  @API(status = INTERNAL)
  public Fixer takingOnlyFrom(Predicate<String> paths) {
    return new Fixer(inspect, wanted, drafter, paths);
  }

  public FixPlan plan(Inspection start) {
    return settle(start).map(Run::result).orElseGet(() -> unsettled(start));
  }

  /** The moves that {@link #plan} makes, in their order. */
  @API(status = INTERNAL)
  public List<TracedMove> trace(Inspection start) {
    return settle(start).map(run -> List.copyOf(run.traces)).orElse(List.of());
  }

  private Optional<Run> settle(Inspection start) {
    Run run = new Run(start);
    for (int round = 0; round < MAX_ROUNDS; round++) {
      // The last round is the second run that must change nothing.
      if (!run.advance()) {
        return Optional.of(run);
      }
    }
    return Optional.empty();
  }

  private FixPlan unsettled(Inspection start) {
    return new FixPlan(
        List.of(),
        List.of(),
        List.of(),
        wanted.apply(start).stream()
            .map(finding -> new FixPlan.Open(finding, "the fixes did not settle"))
            .toList(),
        start,
        start);
  }

  private static Stream<String> slimmedBy(Finding finding) {
    return finding.fix().stream()
        .flatMap(fix -> fix.steps().stream())
        .filter(Step.Slim.class::isInstance)
        .map(Step::path);
  }

  private final class Run {
    private final Inspection start;
    private final Map<String, FileChange> changes = new TreeMap<>();
    private final Map<String, Finding> mended = new LinkedHashMap<>();
    private final List<Moved> moves = new ArrayList<>();
    private final List<TracedMove> traces = new ArrayList<>();
    private final Map<Finding, String> objections = new HashMap<>();

    /** New documents whose text was harmless where it stood, and is a fault there. */
    private final Set<String> shunned = new HashSet<>();

    /** The trials that failed on their own, which are not repeated while others make progress. */
    private final Set<Trial> failed = new HashSet<>();

    private boolean hasChangedSinceAFailure;
    private Inspection current;

    Run(Inspection start) {
      this.start = start;
      this.current = start;
    }

    /** What failed in an earlier tree gets another trial before the run ends. */
    boolean advance() {
      if (attemptAll()) {
        return true;
      }
      if (!hasChangedSinceAFailure) {
        return false;
      }
      failed.clear();
      hasChangedSinceAFailure = false;
      return attemptAll();
    }

    /** Edits go first, so that text is mended before it moves out of the linter's sight. */
    private boolean attemptAll() {
      Map<Boolean, List<Finding>> byRelocating =
          wanted.apply(current).stream().collect(groupingBy(Drafter::relocates));
      return attempt(byRelocating.getOrDefault(false, List.of()).stream().map(List::of).toList())
          || relocate(byRelocating.getOrDefault(true, List.of()));
    }

    private boolean relocate(List<Finding> findings) {
      Relocation.prepare(
          findings.stream().flatMap(finding -> Drafter.steps(finding).stream()).toList(),
          current.workspace());
      Map<String, List<Finding>> bySource =
          findings.stream()
              .collect(
                  groupingBy(
                      finding -> Drafter.steps(finding).get(0).path(), TreeMap::new, toList()));
      return attempt(List.copyOf(bySource.values()))
          || attempt(
              bySource.values().stream()
                  .filter(unit -> unit.stream().anyMatch(objections::containsKey))
                  .map(this::withOtherLimits)
                  .toList());
    }

    /**
     * A file that gets under one limit may then have to leave room under another: once an agent
     * reads it to its end, the cut falls in the next file of the chain.
     */
    private List<Finding> withOtherLimits(List<Finding> unit) {
      Set<String> slimmed = unit.stream().flatMap(Fixer::slimmedBy).collect(toSet());
      return Stream.concat(
              unit.stream(),
              current.findings().stream()
                  .filter(other -> slimmedBy(other).anyMatch(slimmed::contains)))
          .distinct()
          .toList();
    }

    /**
     * Applies as many of the units as fit together. If the ledger objects, it splits them to find
     * those that pass.
     */
    private boolean attempt(List<List<Finding>> units) {
      Draft all = new Draft(current.workspace());
      List<Trial> useful = new ArrayList<>();
      for (List<Finding> unit : units) {
        Draft draft = drafter.apply(unit, current.workspace(), shunned);
        Optional<String> refusal = draft.refusal().or(() -> trespass(draft));
        refusal.ifPresent(why -> unit.forEach(finding -> objections.put(finding, why)));
        Trial trial = new Trial(unit, refusal.isEmpty() ? draft.changes() : List.of());
        if (!trial.changes().isEmpty() && !failed.contains(trial)) {
          useful.add(trial);
          all.absorb(draft);
          if (units.size() > 1 && !draft.moves.isEmpty()) {
            ReadAhead.start(trial.changes(), current.workspace());
          }
        }
      }
      if (useful.isEmpty()) {
        return false;
      }
      List<FileChange> step = all.changes();
      Inspection next = inspect.apply(start.snapshot().with(combined(step)));
      Optional<String> objection =
          start
              .snapshot()
              .obstacleToWriting(step)
              .or(() -> Ledger.objection(start, current, next, step, all.altered));
      if (objection.isEmpty()) {
        accept(all, step, next);
        return true;
      }
      all.findings.forEach(finding -> objections.put(finding, objection.get()));
      Set<String> faulty = Ledger.newFindings(start, next).map(Finding::path).collect(toSet());
      if (shunned.addAll(all.moves.stream().map(Moved::to).filter(faulty::contains).toList())
          && attempt(Trial.unitsOf(useful))) {
        return true;
      }
      for (List<List<Finding>> part : Trial.split(useful, Ledger.suspects(start, next))) {
        if (attempt(part)) {
          return true;
        }
      }
      if (useful.size() == 1) {
        failed.add(useful.get(0));
      }
      return false;
    }

    private Optional<String> trespass(Draft draft) {
      return draft.traces.stream()
          .map(move -> move.moved().from())
          .filter(mayLoseText.negate())
          .findFirst()
          .map(
              path ->
                  Quote.fill(
                      "it would take text from {}, which is not among the paths to fix", path));
    }

    private void accept(Draft draft, List<FileChange> step, Inspection next) {
      combined(step).forEach(change -> changes.put(change.path(), change));
      draft.findings.forEach(
          finding ->
              mended.putIfAbsent(
                  finding.path()
                      + finding.fault()
                      + (finding.subject().isEmpty() ? "" : finding.line()),
                  finding));
      moves.addAll(draft.moves);
      traces.addAll(draft.traces);
      current = next;
      hasChangedSinceAFailure = !failed.isEmpty();
    }

    /** The changes since the start, with one more step. */
    private List<FileChange> combined(List<FileChange> step) {
      Map<String, FileChange> all = new TreeMap<>(changes);
      step.forEach(
          change ->
              all.merge(
                  change.path(),
                  change,
                  (earlier, later) ->
                      new FileChange(later.path(), earlier.before(), later.after())));
      return List.copyOf(all.values());
    }

    private FixPlan.Open leftOpen(Finding finding) {
      String otherwise =
          Drafter.relocates(finding)
              ? Relocation.obstacle(Drafter.steps(finding).get(0), current.workspace())
              : "the fix cannot be written there";
      return new FixPlan.Open(finding, objections.getOrDefault(finding, otherwise));
    }

    FixPlan result() {
      List<FixPlan.Open> open = wanted.apply(current).stream().map(this::leftOpen).toList();
      return new FixPlan(
          changes.values().stream()
              .filter(change -> !Objects.equals(change.before(), change.after()))
              .toList(),
          List.copyOf(mended.values()),
          List.copyOf(moves),
          open,
          start,
          current);
    }
  }
}
