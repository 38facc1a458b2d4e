package dev.agentsmd.server.jobs;

import dev.agentsmd.config.Config;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.github.Publisher;
import dev.agentsmd.github.PullFiles;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.model.Memory;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.Diff;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.review.Steering;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Linter;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** A pull request, read and reviewed. */
record Examination(
    Review review,
    Linter linter,
    Optional<String> configFault,
    Publisher publisher,
    Optional<SecondOpinion> opinion) {
  /** The function gives the model, if the configuration that it is given may have one. */
  static Examination of(
      RemoteRepository repository,
      PullRequest pull,
      PullFiles files,
      Function<Config, Optional<SecondOpinion>> model) {
    return of(repository, pull, files, model, Set.of(), /* withHistory= */ false);
  }

  /** For a fix, which switches on the rules that it names, and whose head may know its history. */
  static Examination forAFix(
      RemoteRepository repository,
      PullRequest pull,
      ModelAccess model,
      Set<String> rules,
      boolean withHistory) {
    return of(
        repository, pull, new PullFiles(repository, pull), model::recollection, rules, withHistory);
  }

  private static Examination of(
      RemoteRepository repository,
      PullRequest pull,
      PullFiles files,
      Function<Config, Optional<SecondOpinion>> model,
      Set<String> rules,
      boolean withHistory) {
    Supplier<ConfiguredLinter> configured =
        ParallelReads.start(() -> ConfiguredLinter.at(repository, pull.base()));
    BaseAndHead sides = BaseAndHead.of(repository, pull, () -> configured.get().linter());
    Snapshot head =
        withHistory ? repository.withHistory(sides.head(), pull.head().commit()) : sides.head();
    Linter linter = configured.get().linter().enabling(rules);
    Review own = Review.of(files.change(sides.base(), head), linter);
    Optional<SecondOpinion> opinion = model.apply(linter.config());
    Review review = opinion.map(second -> second.extend(own)).orElse(own);
    return new Examination(
        review, linter, configured.get().fault(), new Publisher(repository, pull, review), opinion);
  }

  /** The new findings that nobody dismissed. */
  List<Finding> standing() {
    Set<Finding> dismissed = publisher.dismissed();
    return review.added().stream().filter(finding -> !dismissed.contains(finding)).toList();
  }

  Steering steer(FixRequest request) {
    return request.steer(review, linter, request.onlyNew() ? publisher.dismissed() : Set.of());
  }

  /** What {@code /agentsmd fix} does. The preview and the commit both come from here. */
  FixPlan plan() {
    Steering steering = steer(FixRequest.NEW);
    return opinion
        .map(second -> steering.fix(second.planner(), List.of()))
        .orElseGet(steering::fix)
        .result();
  }

  /** Names a plan that the model had a part in, which no later run is sure to arrive at again. */
  Optional<String> nameOf(FixPlan plan) {
    return opinion
        .filter(SecondOpinion::hasPlanned)
        .map(second -> Memory.digest(Diff.of(plan.changes())));
  }
}
