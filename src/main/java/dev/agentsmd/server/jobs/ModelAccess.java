package dev.agentsmd.server.jobs;

import dev.agentsmd.config.Config;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.server.queue.Job;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The model, as one job may use it. Only a job in a lane of the model's asks and waits. Any other
 * recalls what was said before, and leaves its open questions to such a job.
 */
record ModelAccess(Optional<HostedModel> hosted, Job job, Consumer<Job> followUp) {
  /** Empty unless the operator has a model, and the repository's configuration wants it. */
  Optional<SecondOpinion> opinion(Config config) {
    return job.type() != Job.Type.OPINION
        ? recollection(config)
        : hosted
            .filter(model -> config.model())
            .map(
                model ->
                    SecondOpinion.asking(
                        model.settings(), model.memoryOf(job), model.accountOf(job)));
  }

  Optional<SecondOpinion> recollection(Config config) {
    return hosted
        .filter(model -> config.model())
        .map(model -> SecondOpinion.recalling(model.settings(), model.memoryOf(job)));
  }

  /** A head is asked about once. A writer's command asks again, and is all that asks for a fork. */
  void askLater(PullRequest pull, boolean onAWritersCommand) {
    String head = pull.head().commit();
    if (onAWritersCommand) {
      followUp.accept(job.leadingTo(Job.Type.OPINION, job.id() + "-opinion", pull.number(), head));
    } else if (!pull.fromFork()) {
      String id = "opinion-" + job.repositoryId() + "-" + pull.number() + "-" + head;
      followUp.accept(job.leadingTo(Job.Type.OPINION, id, pull.number(), head));
    }
  }

  /** Keeps how asking went, and has the pull request's own lane publish the result. */
  void report(PullRequest pull, String usage) {
    hosted.ifPresent(model -> model.memoryOf(job).remember(Map.of(usageKey(pull), usage)));
    followUp.accept(
        job.leadingTo(
            Job.Type.OPINION_READY, job.id() + "-ready", pull.number(), pull.head().commit()));
  }

  /** What a review should say of the model. */
  List<String> notices(PullRequest pull, Config config, Optional<SecondOpinion> opinion) {
    if (opinion.isEmpty()) {
      return config.model()
          ? List.of("The configuration has `model: true`, but this server has no model.")
          : List.of();
    }
    Optional<String> usage = hosted.flatMap(model -> model.memoryOf(job).recall(usageKey(pull)));
    Optional<String> offer =
        Optional.of(
                "For a second opinion on a fork, someone with write access can comment `/agentsmd review`.")
            .filter(line -> pull.fromFork() && opinion.get().hasOpenQuestions());
    return Stream.concat(usage.or(() -> offer).stream(), opinion.get().refusals().stream())
        .toList();
  }

  private static String usageKey(PullRequest pull) {
    return "usage\n" + pull.number() + "\n" + pull.head().commit();
  }
}
