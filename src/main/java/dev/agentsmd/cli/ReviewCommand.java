package dev.agentsmd.cli;

import static java.util.Objects.requireNonNullElse;

import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.ReviewReport;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.report.WideningLine;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.review.Steering;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Report what a change adds, as the App would on a pull request.")
final class ReviewCommand extends FindingsCommand {
  @Mixin FolderArgument folder = new FolderArgument();

  @Option(
      names = "--base",
      paramLabel = "REV",
      description =
          "The branch that the change is for. Its configuration counts. Default: the main branch.")
  @Nullable String base;

  @Option(
      names = "--head",
      paramLabel = "REV",
      description = "The end of the change. Default: the work tree.")
  @Nullable String head;

  @Option(
      names = "--staged",
      description = "Judge what is staged. The base is then HEAD by default.")
  boolean staged;

  @Mixin ModelOption model = new ModelOption();

  ReviewCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String activity() {
    return "Reviewing";
  }

  @Override
  List<Path> given() {
    return folder.given();
  }

  @Override
  int run(LocalRepository repository) {
    if (staged && head != null) {
      throw new BadInputException("--staged and --head both name the end of the change. Give one.");
    }
    String from = base != null ? base : staged ? "HEAD" : mainBranch(repository);
    Change change = staged ? repository.staged(from) : repository.change(from, head);
    boolean isFirstCommit = staged && !repository.hasHead();
    Linter linter = linterFor(isFirstCommit ? change.head() : repository.at(from));
    Optional<SecondOpinion> opinion = model.opinion(repository, terminal);
    Review own = review(change, linter);
    Review review =
        opinion.map(second -> second.extend(own).remarking(second.notices())).orElse(own);
    String fix = isFirstCommit ? fixCommand() : fixCommand("--base", from);
    return report(
        review.news(),
        repository,
        news ->
            WideningLine.of(review)
                + TextReport.of(news, "new", fix, terminal.palette())
                + outside(review.news(), news, repository),
        news -> JsonReport.of(news, review),
        news -> summary(review, news, FixRequest.NEW.steer(own, linter, Set.of()), opinion));
  }

  private String summary(
      Review review, Inspection news, Steering steering, Optional<SecondOpinion> opinion) {
    FixPlan plan =
        opinion
            .map(second -> steering.fix(second.planner(), List.of()))
            .orElseGet(steering::fix)
            .result();
    return new ReviewReport(
            review.remarking(opinion.map(SecondOpinion::notices).orElse(List.of())),
            news.findings(),
            requireNonNullElse(head, staged ? "index" : "work tree"),
            Optional.empty())
        .summary(Set.of(), plan);
  }

  private static Review review(Change change, Linter linter) {
    try {
      return Review.of(change, linter);
    } catch (PastALimitException limit) {
      return Review.refused(change, linter, limit).orElseThrow(() -> limit);
    }
  }

  private static String mainBranch(LocalRepository repository) {
    return repository
        .mainBranch()
        .orElseThrow(
            () ->
                new BadInputException(
                    "No main branch was found to compare with. Name one with --base, or use --staged."));
  }
}
