package dev.agentsmd.server.jobs;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Severity;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.github.CheckRun;
import dev.agentsmd.github.Publisher;
import dev.agentsmd.github.PullFiles;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.github.Verdicts;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.report.ReviewReport;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Reviews a pull request's newest head, and publishes the result. */
final class ReviewJob {
  static final String OVERTAKEN = "The head has moved, and the new one gets its own review";

  private final RemoteRepository repository;
  private final PullRequest pull;
  private final Cause cause;
  private final ModelAccess model;

  /** What a review is for. */
  enum Cause {
    EVENT,
    RERUN,
    /** A command of someone who cannot write, and so cannot spend the model's tokens on a fork. */
    AUTHOR,
    WRITER,
    /** The model has answered. */
    OPINION;

    /** Whether even a draft, or a change that seems not to matter, is examined. */
    boolean insists() {
      return this != EVENT && this != RERUN;
    }

    /** Whether a check run is created even if the last one says the same. */
    boolean forces() {
      return this != EVENT && this != OPINION;
    }
  }

  ReviewJob(RemoteRepository repository, PullRequest pull, Cause cause, ModelAccess model) {
    this.repository = repository;
    this.pull = pull;
    this.cause = cause;
    this.model = model;
  }

  /** Gives the outcome in a few words. */
  String run() {
    if (!pull.open()) {
      return "This pull request is closed, so it was not reviewed";
    }
    PullFiles files = new PullFiles(repository, pull);
    try {
      return files.matters() || cause.insists() ? examine(files) : conclude(passOver(), verdicts());
    } catch (PastALimitException limit) {
      return conclude(LimitRefusal.of(repository, pull, limit), verdicts());
    }
  }

  private Verdicts verdicts() {
    return Verdicts.on(repository, pull.head().commit());
  }

  private String conclude(CheckRun run, Verdicts earlier) {
    earlier.publish(run, pull.number(), cause.forces());
    return run.title();
  }

  private CheckRun passOver() {
    // An earlier head may have had findings.
    Publisher publisher = new Publisher(repository, pull, List.of());
    publisher.resolveFixed();
    publisher.summarize(
        () ->
            "**No new findings in agent instructions.** This pull request no longer affects them.",
        false);
    return CheckRun.saying(
        CheckRun.Conclusion.SUCCESS,
        "Nothing to review",
        "This pull request changes no instruction file, document or manifest,"
            + " renames or deletes no file, and takes away no definition.");
  }

  private String examine(PullFiles files) {
    Examination examination = Examination.of(repository, pull, files, model::opinion);
    if (pull.draft()
        && !examination.linter().config().drafts()
        && !cause.insists()
        && !followsAThread()) {
      return conclude(
          CheckRun.saying(
              CheckRun.Conclusion.SKIPPED,
              "Draft",
              "The configuration leaves drafts alone."
                  + " Comment `/agentsmd review` to review this one."),
          verdicts());
    }
    // The list of files is of whichever head was the newest when it was read.
    Supplier<Boolean> isCurrent = ParallelReads.start(() -> pull.isCurrent(repository));
    Supplier<Verdicts> earlier = ParallelReads.start(this::verdicts);
    String head = pull.head().commit();
    FixPlan plan = examination.plan();
    Optional<SecondOpinion> opinion = examination.opinion();
    boolean hasOpenQuestions = opinion.filter(SecondOpinion::hasOpenQuestions).isPresent();
    Review review =
        examination.review().remarking(model.notices(pull, examination.linter().config(), opinion));
    ReviewReport report =
        new ReviewReport(
            review,
            examination.standing(),
            head.substring(0, 7),
            Optional.of(repository.blobUrl(head)));

    if (!isCurrent.get()) {
      return OVERTAKEN;
    }
    String outcome = conclude(publish(examination, report, plan, files), earlier.get());
    if (hasOpenQuestions && cause != Cause.OPINION) {
      model.askLater(pull, cause == Cause.WRITER);
      return cause == Cause.WRITER ? outcome + ". The model's opinion follows" : outcome;
    }

    return outcome;
  }

  /** Posts the comments, and gives the check run that is to follow them. */
  private CheckRun publish(
      Examination examination, ReviewReport report, FixPlan plan, PullFiles files) {
    Review review = examination.review();
    Publisher publisher = examination.publisher();
    Set<Finding> inline = comment(examination, report.commented(), files);
    if (review.gaps().isEmpty()) {
      publisher.resolveFixed();
    }
    publisher.summarize(
        () ->
            report.summary(inline, plan)
                + examination.nameOf(plan).map(Publisher::markPlan).orElse(""),
        report.deservesASummary());
    String notices =
        Stream.concat(examination.configFault().stream(), publisher.problems().stream())
            .map(notice -> notice + "\n\n")
            .collect(joining());
    List<Finding> annotated =
        report.standing().stream()
            .filter(finding -> !inline.contains(finding))
            .sorted(Finding.WORST_FIRST)
            .toList();
    String title =
        (review.gaps().isEmpty() ? "" : "Incomplete review. ")
            + (examination.configFault().isEmpty() ? "" : "Bad configuration. ")
            + report.title(publisher.dismissals());
    return new CheckRun(
        conclusion(examination),
        title,
        notices + report.checkSummary(publisher.dismissals()),
        report.checkText(),
        annotated,
        !plan.isEmpty() && !pull.fromFork());
  }

  /** The first comments cannot wait for their translation, so they get it when it comes. */
  private Set<Finding> comment(Examination examination, List<Finding> findings, PullFiles files) {
    Workspace workspace = examination.review().head().workspace();
    UnaryOperator<String> wording =
        examination.opinion().map(SecondOpinion::wording).orElse(sentence -> sentence);
    if (cause == Cause.OPINION && workspace.config().language().isPresent()) {
      examination.publisher().reword(findings, workspace, wording);
    }
    return examination.publisher().comment(findings, workspace, files, wording);
  }

  /** Resolving a thread must not replace the verdict that someone asked for on a draft. */
  private boolean followsAThread() {
    return !cause.forces()
        && !pull.threads().isEmpty()
        && verdicts().pulls().contains(pull.number());
  }

  private static CheckRun.Conclusion conclusion(Examination examination) {
    Severity failOn = examination.linter().config().failOn().orElse(Severity.ERROR);
    if (examination.standing().stream().anyMatch(finding -> finding.fails(failOn))) {
      return CheckRun.Conclusion.FAILURE;
    }
    boolean clean =
        examination.standing().stream().noneMatch(finding -> finding.fails(Severity.WARNING))
            && examination.review().gaps().isEmpty()
            && examination.configFault().isEmpty();
    return clean ? CheckRun.Conclusion.SUCCESS : CheckRun.Conclusion.NEUTRAL;
  }
}
