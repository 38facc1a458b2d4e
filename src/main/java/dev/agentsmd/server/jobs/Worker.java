package dev.agentsmd.server.jobs;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.github.CheckRun;
import dev.agentsmd.github.Conversation;
import dev.agentsmd.github.GitHubApp;
import dev.agentsmd.github.GitHubFault;
import dev.agentsmd.github.PullRequest;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.github.Verdicts;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.server.queue.JobHandler;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Does jobs as the App. */
@API(status = INTERNAL)
public final class Worker implements JobHandler {
  private final OutsiderAllowance outsiders = new OutsiderAllowance();
  private final GitHubApp app;
  private final Consumer<Job> followUp;
  private final Optional<HostedModel> model;

  public Worker(GitHubApp app, Consumer<Job> followUp, Optional<HostedModel> model) {
    this.model = model;
    this.app = app;
    this.followUp = followUp;
  }

  @Override
  public void run(Job job) {
    if (job.concernsDashboards()) {
      DashboardJob.run(app, job, followUp);
      return;
    }
    run(app.repository(job.installation(), job.repository()), job);
  }

  @Override
  public void runFresh(Job job) {
    if (job.concernsDashboards()) {
      run(job);
      return;
    }
    RemoteRepository repository = app.laggingRepository(job.installation(), job.repository());
    if (job.type() == Job.Type.REVIEW) {
      reviewAnnouncedHead(repository, job);
    } else {
      run(repository, job);
    }
  }

  private void run(RemoteRepository repository, Job job) {
    if (job.request() != null) {
      new CommandJob(repository, accessFor(job)).run(outsiders);
    } else if (job.type() == Job.Type.OPINION) {
      OpinionJob.run(repository, accessFor(job));
    } else if (job.type() == Job.Type.OPINION_READY) {
      publishOpinion(repository, job);
    } else if (job.number() > 0) {
      review(repository, PullRequest.read(repository, job.number()), job);
    } else {
      onCommit(repository, job);
    }
  }

  private ModelAccess accessFor(Job job) {
    return new ModelAccess(model, job, followUp);
  }

  private void publishOpinion(RemoteRepository repository, Job job) {
    PullRequest pull = PullRequest.read(repository, job.number());
    if (pull.head().commit().equals(job.commit())) {
      new ReviewJob(repository, pull, ReviewJob.Cause.OPINION, accessFor(job)).run();
    }
  }

  /**
   * A head other than the delivery's is a stale read or a later push, and since a push may go back,
   * not even ancestry tells which. So it is reviewed if it has no check, and the job comes again.
   */
  private void reviewAnnouncedHead(RemoteRepository repository, Job job) {
    PullRequest pull = PullRequest.read(repository, job.number());
    String head = pull.head().commit();
    if (job.commit().isEmpty() || job.commit().equals(head)) {
      if (review(repository, pull, job)) {
        return;
      }
    } else if (!Verdicts.on(repository, head).pulls().contains(pull.number())) {
      review(repository, pull, job);
    }
    throw GitHubFault.lag(
        GitHubFault.Reason.STALE, "GitHub shows another head than the one that it announced");
  }

  /** Whether the head stayed the same throughout. */
  private boolean review(RemoteRepository repository, PullRequest pull, Job job) {
    String head = pull.head().commit();
    Optional<String> left =
        pull.open()
            ? pull.summarizedCommit().filter(commit -> !head.startsWith(commit))
            : Optional.of(head);
    left.ifPresent(commit -> release(repository, commit, job));
    ReviewJob.Cause cause =
        job.type() == Job.Type.RERUN ? ReviewJob.Cause.RERUN : ReviewJob.Cause.EVENT;
    return !new ReviewJob(repository, pull, cause, accessFor(job))
        .run()
        .equals(ReviewJob.OVERTAKEN);
  }

  /**
   * A pull request that leaves a commit takes its verdict along, so the others get their own back.
   */
  private void release(RemoteRepository repository, String commit, Job job) {
    try {
      Verdicts.on(repository, commit)
          .heldBackBy(job.number())
          .forEach(other -> followUp.accept(job.rerunOf(other.pull(), other.commit())));
    } catch (GitHubFault fault) {
      // A commit that is gone is nobody's head.
      if (fault.reason() != GitHubFault.Reason.NOT_FOUND) {
        throw fault;
      }
    }
  }

  private void onCommit(RemoteRepository repository, Job job) {
    if (job.type() == Job.Type.MERGE_GROUP) {
      CheckRun.saying(
              CheckRun.Conclusion.SUCCESS,
              "Reviewed on the pull request",
              "Each pull request in this group was reviewed before it was queued.")
          .publish(repository, job.commit(), 0, CheckRun.idsOn(repository, job.commit()));
    } else {
      // The review itself belongs in its pull request's lane.
      Verdicts.on(repository, job.commit()).pulls().stream().map(job::rerunOf).forEach(followUp);
    }
  }

  @Override
  public void gaveUp(Job job, String cause) {
    if (job.concernsDashboards()) {
      // Nobody waits for it, and the next push tries again.
      return;
    }
    if (job.type() == Job.Type.OPINION_READY
        || (job.type() == Job.Type.OPINION && job.request() == null)) {
      // The ordinary review stands.
      return;
    }
    RemoteRepository repository = app.repository(job.installation(), job.repository());
    if (job.request() != null) {
      new Conversation(repository, job.number(), job.id())
          .answer(Quote.fill("The command could not be completed: {}.", cause));
      return;
    }
    CheckRun.saying(
            CheckRun.Conclusion.FAILURE,
            "The review could not be completed",
            Quote.code(cause) + "\n\nRe-run this check, or comment `/agentsmd review`.")
        .publish(repository, newestHead(repository, job), job.number(), List.of());
  }

  private static String newestHead(RemoteRepository repository, Job job) {
    try {
      return job.number() > 0
          ? PullRequest.read(repository, job.number()).head().commit()
          : job.commit();
    } catch (GitHubFault stillFailing) {
      return job.commit();
    }
  }
}
