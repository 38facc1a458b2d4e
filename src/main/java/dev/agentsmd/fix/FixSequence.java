package dev.agentsmd.fix;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Changes that build on one another and are written as one. Each must pass the ledger. */
@API(status = INTERNAL)
public final class FixSequence {
  private final Function<Snapshot, Inspection> inspect;
  private final Inspection start;
  private final Map<String, FileChange> changes = new TreeMap<>();
  private final List<Finding> mended = new ArrayList<>();
  private final List<Moved> moves = new ArrayList<>();
  private final List<FixPlan.Open> open = new ArrayList<>();
  private final List<Kept> kept = new ArrayList<>();
  private Inspection current;

  public FixSequence(Function<Snapshot, Inspection> inspect, Inspection start) {
    this.inspect = inspect;
    this.start = start;
    current = start;
  }

  /** The tree with the changes so far. */
  public Inspection current() {
    return current;
  }

  /**
   * Makes a change that a person asked for.
   *
   * @param refusal how the error starts if the change cannot be made
   * @param expected the findings that the change may cause
   * @throws BadInputException with the ledger's objection
   */
  public void apply(String refusal, Consumer<Draft> change, Predicate<Finding> expected) {
    Draft draft = new Draft(current.workspace());
    change.accept(draft);
    refuseIf(draft.refusal().or(draft::clash), refusal);
    List<FileChange> step = draft.changes();
    if (step.isEmpty()) {
      return;
    }
    refuseIf(start.snapshot().obstacleToWriting(step), refusal);
    Inspection next = inspect.apply(current.snapshot().with(step));
    refuseIf(
        Ledger.objection(current, current, next.keeping(expected.negate()), step, draft.altered),
        refusal);
    moves.addAll(draft.moves);
    advance(step, next);
  }

  private static void refuseIf(Optional<String> objection, String refusal) {
    if (objection.isPresent()) {
      throw new BadInputException(refusal + ": " + objection.get() + ".");
    }
  }

  /** Takes in fixes that were planned from {@link #current}. */
  public void add(FixPlan fixes) {
    mended.addAll(fixes.mended());
    moves.addAll(fixes.moves());
    open.addAll(fixes.open());
    advance(fixes.changes(), fixes.after());
  }

  /** Accounts for the findings that the changes so far were meant to mend. */
  public void declare(List<Finding> addressed, List<FixPlan.Open> left) {
    mended.addAll(addressed);
    open.addAll(left);
  }

  public void declareKept(Kept section) {
    kept.add(section);
  }

  private void advance(List<FileChange> step, Inspection next) {
    step.forEach(
        change ->
            changes.merge(
                change.path(),
                change,
                (earlier, later) -> new FileChange(later.path(), earlier.before(), later.after())));
    current = next;
  }

  public FixPlan result() {
    return new FixPlan(
        changes.values().stream()
            .filter(change -> !Objects.equals(change.before(), change.after()))
            .toList(),
        List.copyOf(mended),
        List.copyOf(moves),
        List.copyOf(open),
        start,
        current,
        List.copyOf(kept));
  }
}
