package dev.agentsmd.cli;

import static java.util.Objects.requireNonNullElse;

import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.ReviewReport;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Linter;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Report what a change adds, as the App would on a pull request.")
final class ReviewCommand extends FindingsCommand {
  @Option(
      names = "--base",
      paramLabel = "REV",
      required = true,
      description = "The branch that the change is for. Its configuration counts.")
  String base;

  @Option(
      names = "--head",
      paramLabel = "REV",
      description = "The end of the change. Default: the work tree.")
  @Nullable String head;

  ReviewCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(LocalRepository repository) {
    Linter linter = linterFor(repository.at(base));
    Review review = Review.of(repository.change(base, head), linter);
    return report(
        review.news(),
        repository,
        news -> TextReport.of(news, "new", terminal.palette()),
        news -> JsonReport.of(news, review),
        news ->
            new ReviewReport(
                    review,
                    news.findings(),
                    requireNonNullElse(head, "work tree"),
                    Optional.empty())
                .summary(Set.of(), FixRequest.NEW.plan(review, linter, Set.of())));
  }
}
