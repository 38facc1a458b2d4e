package dev.agentsmd.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.fix.FixSequence;
import dev.agentsmd.fix.Fixer;
import dev.agentsmd.fix.steering.Adviser;
import dev.agentsmd.fix.steering.Keeper;
import dev.agentsmd.fix.steering.PlanDrawer;
import dev.agentsmd.fix.steering.PlanInterview;
import dev.agentsmd.fix.steering.PlanRunner;
import dev.agentsmd.fix.steering.RelocationPlan;
import dev.agentsmd.fix.steering.RelocationPlan.FilePlan;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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

  /**
   * The same, but a file is slimmed by another's plan where there is one that passes the ledger.
   *
   * @param offers findings that no rule made, in the tree as it is now
   */
  public Steering fix(PlanSource source, List<Finding> offers) {
    Inspection start = sequence.current();
    List<Finding> chosen = offers.stream().filter(request::wants).toList();
    sequence.add(new Fixer(inspect, found -> found.equals(start) ? chosen : List.of()).plan(start));
    fix(finding -> request.wants(finding) && !relocates(finding));
    List<Finding> oversized = oversized().toList();
    Workspace before = sequence.current().workspace();
    Set<String> planned = follow(source).stream().map(FilePlan::path).collect(toSet());
    Predicate<Finding> isPlanned =
        finding ->
            relocates(finding)
                && planned.contains(slimming(finding).map(Step.Slim::path).orElse(finding.path()));
    List<Finding> left = oversized().filter(isPlanned).toList();
    sequence.declare(
        oversized.stream()
            .filter(isPlanned)
            .filter(
                finding ->
                    !before
                        .document(finding.path())
                        .equals(current().workspace().document(finding.path())))
            .toList(),
        left.stream()
            .map(
                finding ->
                    new FixPlan.Open(finding, "the model's plan keeps what is left in the file"))
            .toList());
    return fix(finding -> request.wants(finding) && !isPlanned.test(finding));
  }

  private Stream<Finding> oversized() {
    return offered(sequence.current())
        .filter(request::wants)
        .filter(
            finding -> slimming(finding).filter(step -> request.covers(step.path())).isPresent());
  }

  private static Optional<Step.Slim> slimming(Finding finding) {
    return finding.fix().stream()
        .flatMap(fix -> fix.steps().stream())
        .filter(Step.Slim.class::isInstance)
        .map(Step.Slim.class::cast)
        .findFirst();
  }

  /** Carries out the source's plans, and gives those that passed. */
  private List<FilePlan> follow(PlanSource source) {
    Workspace workspace = sequence.current().workspace();
    Map<InstructionFile, Integer> budgets = new LinkedHashMap<>();
    oversized()
        .flatMap(finding -> slimming(finding).stream())
        .filter(step -> step.lines() < Integer.MAX_VALUE)
        .forEach(
            step ->
                workspace
                    .instructions()
                    .at(step.path())
                    .ifPresent(file -> budgets.put(file, step.lines())));
    List<FilePlan> followed = new ArrayList<>();
    for (FilePlan plan : source.plansFor(budgets, workspace)) {
      try {
        carryOut(new RelocationPlan(List.of(plan)));
        followed.add(plan);
        source.followed();
      } catch (BadInputException refusal) {
        source.refused(plan.path(), String.valueOf(refusal.getMessage()));
      }
    }
    return followed;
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

  /** The same, with another's plan for each file for which that passes the ledger. */
  public RelocationPlan draw(PlanSource source) {
    Map<String, FilePlan> files = new LinkedHashMap<>();
    draw().files().forEach(plan -> files.put(plan.path(), plan));
    follow(source).forEach(plan -> files.put(plan.path(), plan));
    return new RelocationPlan(List.copyOf(files.values()));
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

  /** The tree with the steps so far. */
  public Inspection current() {
    return sequence.current();
  }

  public boolean covers(String path) {
    return request.covers(path);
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
