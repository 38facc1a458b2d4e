package dev.agentsmd.cli;

import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.fix.relocation.Relocation;
import dev.agentsmd.fix.steering.RelocationPlan;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.Diff;
import dev.agentsmd.report.FixReport;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.review.Steering;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Linter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Apply the safe fixes and relocations, or the fixes of the rules named.")
final class FixCommand extends RepositoryCommand {
  @Parameters(
      paramLabel = "PATH",
      description = "The files and folders to fix, all in one repository. Default: here.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--base",
      paramLabel = "REV",
      description = "Fix only what is new since this revision.")
  @Nullable String base;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      completionCandidates = CompletionCommand.RuleIds.class,
      split = ",",
      description = "Apply this rule's fixes, also those that need a person's choice. Repeatable.")
  Set<String> rules = new LinkedHashSet<>();

  @Option(
      names = "--keep",
      paramLabel = "HEADING",
      description = "Mark this section to stay, and bring it back if it was moved. Repeatable.")
  List<String> keep = new ArrayList<>();

  @Option(
      names = "--interactive",
      description = "Ask about each move and each fix that needs a choice.")
  boolean interactive;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Carry out just this plan, as `plan` prints it. A dash reads standard input.")
  @Nullable String planFile;

  @Option(names = "--dry-run", description = "Print the diff and change nothing.")
  boolean dryRun;

  @Mixin ModelOption model = new ModelOption();

  FixCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String activity() {
    return "Fixing";
  }

  @Override
  List<Path> given() {
    return paths;
  }

  @Override
  int run(LocalRepository repository) {
    rules.forEach(Catalogue::require);
    if (format == Format.SARIF || format == Format.GITHUB) {
      throw format.unsupportedBy("fix");
    }
    Optional<SecondOpinion> opinion = model.opinion(repository, terminal);
    UnaryOperator<Steering> steps = steps(opinion);
    if (!dryRun) {
      repository.settleInterruptedWrite();
    }
    FixPlan plan = steps.apply(steering(repository)).result();
    ModelOption.tell(opinion, terminal);
    String report = report(plan);
    if (dryRun && format == Format.TEXT) {
      // Standard output holds the diff alone, for `git apply`.
      terminal.print(Diff.of(plan.changes()));
      terminal.err().print(report);
      return Main.CLEAN;
    }
    if (!dryRun) {
      repository.write(plan.changes());
    }
    terminal.print(report);
    return Main.CLEAN;
  }

  /** What the options ask for. A fault in them shows before any work is done. */
  private UnaryOperator<Steering> steps(Optional<SecondOpinion> opinion) {
    if (opinion.isPresent() && (interactive || planFile != null)) {
      throw new BadInputException(
          "--model takes no --plan or --interactive. To edit its plan, start from `agentsmd plan --model`.");
    }
    if (planFile != null) {
      if (interactive || base != null || !keep.isEmpty() || !rules.isEmpty()) {
        throw new BadInputException(
            "--plan says all that is to be done, so it takes no --base, --rule, --keep or --interactive.");
      }
      RelocationPlan plan = PlanFile.read(planFile, terminal);
      return steering -> steering.carryOut(plan);
    }
    if (interactive) {
      FixQuestions questions = new FixQuestions(terminal);
      return steering -> steering.keep(keep).ask(questions);
    }
    return steering ->
        opinion.isPresent() ? fix(steering.keep(keep), opinion.get()) : steering.keep(keep).fix();
  }

  /** The model's rewordings are choices, so it is asked for them only if a rule is named. */
  private Steering fix(Steering steering, SecondOpinion opinion) {
    boolean wantsRewordings = rules.stream().anyMatch(SecondOpinion::mayReport);
    return steering.fix(
        opinion.planner(),
        wantsRewordings ? opinion.findings(steering.current(), steering::covers) : List.of());
  }

  private String report(FixPlan plan) {
    if (format == Format.JSON) {
      return FixReport.json(plan);
    }
    if (plan.isEmpty()) {
      return FixReport.nothingToDo(plan, "agentsmd fix", "agentsmd fix --rule");
    }
    return format == Format.TEXT ? FixReport.text(plan) : FixReport.markdown(plan);
  }

  private Steering steering(LocalRepository repository) {
    if (base != null) {
      Linter linter = linterFor(repository.at(base)).enabling(rules);
      Change change = repository.change(base, null);
      return request(repository, change.head()).steer(Review.of(change, linter), linter, Set.of());
    }
    Snapshot snapshot = repository.current();
    Linter linter = linterFor(snapshot).enabling(rules);
    return request(repository, snapshot)
        .steer(linter.inspect(snapshot, Relocation::prepareInBackground), linter);
  }

  private FixRequest request(LocalRepository repository, Snapshot snapshot) {
    return new FixRequest(
        rules, base != null && rules.isEmpty(), "", targets(repository, snapshot));
  }
}
