package dev.agentsmd.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.fix.FixSequence;
import dev.agentsmd.fix.Fixer;
import dev.agentsmd.fix.steering.Adviser;
import dev.agentsmd.fix.steering.Keeper;
import dev.agentsmd.fix.steering.PlanDrawer;
import dev.agentsmd.fix.steering.PlanInterview;
import dev.agentsmd.fix.steering.PlanRunner;
import dev.agentsmd.fix.steering.RelocationPlan;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Inspection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A fix in which a person or a model has a say. Each step builds on the last, and one that cannot
 * be done throws a {@link BadInputException}. Nothing is written here.
 */
@API(status = INTERNAL)
public final class Steering {
  private final FixRequest request;
  private final Function<Snapshot, Inspection> inspect;
  private final Function<Inspection, List<Finding>> candidates;
  private final FixSequence sequence;

  Steering(
      FixRequest request,
      Inspection start,
      Function<Snapshot, Inspection> inspect,
      Function<Inspection, List<Finding>> candidates) {
    this.request = request.withCopiesIn(start.workspace());
    this.inspect = inspect;
    this.candidates = candidates;
    sequence = new FixSequence(inspect, start);
  }

  /** Marks sections to stay, and brings back those that have moved. */
  public Steering keep(List<String> headings) {
    headings.forEach(heading -> Keeper.keep(heading, request::covers, sequence));
    return this;
  }

  /** Applies the fixes that were requested. */
  public Steering fix() {
    return fix(request::wants);
  }

  private Steering fix(Predicate<Finding> wanted) {
    sequence.add(fixer(wanted).plan(sequence.current()));
    return this;
  }

  /** Applies the safe edits, and those choices and moves that the adviser agrees to. */
  public Steering ask(Adviser adviser) {
    Set<String> accepted = new HashSet<>();
    offered(sequence.current())
        .filter(finding -> !finding.hasSafeFix())
        .collect(groupingBy(FixRequest::identity, LinkedHashMap::new, toList()))
        .forEach(
            (identity, alike) -> {
              if (adviser.accepts(alike)) {
                accepted.add(identity);
              }
            });
    fix(
        finding ->
            finding.hasSafeFix()
                ? !relocates(finding)
                : accepted.contains(FixRequest.identity(finding)));
    RelocationPlan moves = draw(finding -> finding.hasSafeFix() && relocates(finding));
    return carryOut(PlanInterview.edit(moves, sequence.current().workspace(), adviser));
  }

  /** The relocation that was requested, without any other fix. */
  public RelocationPlan draw() {
    return draw(finding -> request.wants(finding) && relocates(finding));
  }

  private RelocationPlan draw(Predicate<Finding> wanted) {
    Inspection current = sequence.current();
    return PlanDrawer.draw(fixer(wanted).trace(current), current.workspace(), request::covers);
  }

  /** Makes the moves of a plan, and no others. */
  public Steering carryOut(RelocationPlan plan) {
    PlanRunner.run(plan, request::covers, sequence);
    return this;
  }

  public FixPlan result() {
    return sequence.result();
  }

  private Fixer fixer(Predicate<Finding> wanted) {
    return new Fixer(inspect, found -> offered(found).filter(wanted).toList())
        .takingOnlyFrom(request::covers);
  }

  private Stream<Finding> offered(Inspection inspection) {
    return candidates.apply(inspection).stream().filter(request::offers);
  }

  private static boolean relocates(Finding finding) {
    return finding.fix().filter(Fix::relocates).isPresent();
  }
}
