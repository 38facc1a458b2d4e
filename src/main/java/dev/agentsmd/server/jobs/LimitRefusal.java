package dev.agentsmd.server.jobs;

import dev.agentsmd.config.Severity;
import dev.agentsmd.github.CheckRun;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The verdict on a pull request that is past a limit. Crossing one is no way to pass the check. */
final class LimitRefusal {
  private static final String TITLE = "Not reviewed";

  private LimitRefusal() {}

  static CheckRun of(RemoteRepository repository, PullRequest pull, PastALimitException limit) {
    String reason = String.valueOf(limit.getMessage());
    if (limit.isByTheChange()) {
      return CheckRun.saying(CheckRun.Conclusion.FAILURE, TITLE, reason);
    }
    CheckRun blameless = CheckRun.saying(CheckRun.Conclusion.NEUTRAL, TITLE, reason);
    String commit = pull.head().commit();
    Optional<Snapshot> base = listed(repository, repository.mergeBase(pull.base(), commit));
    if (base.isEmpty()) {
      return blameless;
    }
    Optional<Snapshot> head = listed(repository, commit);
    if (head.isEmpty()) {
      return CheckRun.saying(
          CheckRun.Conclusion.FAILURE, TITLE, reason + " This pull request takes it there.");
    }
    Linter linter = ConfiguredLinter.at(repository, pull.base()).linter();
    Severity failOn = linter.config().failOn().orElse(Severity.ERROR);
    return Review.refused(new Change(base.get(), head.get(), Map.of()), linter, limit).stream()
        .flatMap(review -> review.added().stream())
        .filter(finding -> finding.severity().reaches(failOn))
        .map(LimitRefusal::failure)
        .findFirst()
        .orElse(blameless);
  }

  private static CheckRun failure(Finding finding) {
    String summary = Quote.code(finding.path()) + ": " + finding.message();
    return new CheckRun(CheckRun.Conclusion.FAILURE, TITLE, summary, "", List.of(finding), false);
  }

  private static Optional<Snapshot> listed(RemoteRepository repository, String commit) {
    try {
      return Optional.of(repository.snapshot(commit));
    } catch (PastALimitException tooManyFiles) {
      return Optional.empty();
    }
  }
}
