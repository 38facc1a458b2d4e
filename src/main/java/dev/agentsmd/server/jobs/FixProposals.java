package dev.agentsmd.server.jobs;

import dev.agentsmd.config.Config;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Steering;
import dev.agentsmd.rules.Finding;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the forms of {@code /agentsmd fix} commit, with or without the model. */
record FixProposals(ModelAccess model) {
  /** The summary says whose plan it shows, and no other is committed. */
  static Proposal asPreviewed(Examination examination, PullRequest pull, String localCommand) {
    if (pull.previewedPlan().isEmpty()) {
      return Proposal.of(examination.steer(FixRequest.NEW).fix().result(), localCommand);
    }
    FixPlan plan = examination.plan();
    if (!examination.nameOf(plan).equals(pull.previewedPlan())) {
      throw new BadInputException(
          "The model's plan in the summary is out of date, so nothing was committed."
              + " Comment `/agentsmd review` for a new one.");
    }
    return Proposal.of(plan, localCommand + " --model");
  }

  /**
   * The model is asked for a plan. Of its rewordings, only those that it has offered before are
   * taken.
   */
  Proposal asRequested(Steering steering, Set<String> rules, String localCommand) {
    Config config = steering.current().workspace().config();
    Optional<SecondOpinion> opinion = model.opinion(config);
    if (opinion.isEmpty()) {
      return Proposal.of(steering.fix().result(), localCommand);
    }
    List<Finding> offered =
        model
            .recollection(config)
            .filter(earlier -> rules.stream().anyMatch(SecondOpinion::mayReport))
            .map(earlier -> earlier.findings(steering.current(), path -> true))
            .orElse(List.of());
    return Proposal.of(
            steering.fix(opinion.get().planner(), offered).result(), localCommand + " --model")
        .remarking(opinion.get().notices());
  }
}
