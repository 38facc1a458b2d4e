package dev.agentsmd.server.jobs;

import dev.agentsmd.github.PullFiles;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;

/** Asks the model what a review left open. It writes nothing to GitHub. */
final class OpinionJob {
  private OpinionJob() {}

  static void run(RemoteRepository repository, ModelAccess model) {
    PullRequest pull = PullRequest.read(repository, model.job().number());
    if (!pull.open() || !pull.head().commit().equals(model.job().commit())) {
      return;
    }
    Examination examination =
        Examination.of(repository, pull, new PullFiles(repository, pull), model::opinion);
    if (examination.opinion().isPresent()) {
      // Planning is what asks for a relocation plan.
      examination.plan();
      model.report(pull, examination.opinion().get().usage());
    }
  }
}
