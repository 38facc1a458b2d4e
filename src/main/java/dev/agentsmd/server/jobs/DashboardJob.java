package dev.agentsmd.server.jobs;

import dev.agentsmd.github.DashboardIssue;
import dev.agentsmd.github.GitHubApp;
import dev.agentsmd.github.GitHubFault;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.report.DashboardReport;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.server.queue.Job;
import java.util.List;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Inspects a default branch and updates its dashboard, if the configuration asks for one. */
final class DashboardJob {
  private static final Logger LOG = LoggerFactory.getLogger(DashboardJob.class);

  private final RemoteRepository repository;
  private final Job job;

  private DashboardJob(RemoteRepository repository, Job job) {
    this.repository = repository;
    this.job = job;
  }

  /** A job for a whole installation becomes one for each repository, which can fail alone. */
  static void run(GitHubApp app, Job job, Consumer<Job> followUp) {
    if (job.type() == Job.Type.ALL_DASHBOARDS) {
      app.installation(job.installation())
          .repositoriesWithIssues()
          .forEach((id, name) -> followUp.accept(job.dashboardOf(id, name)));
    } else {
      new DashboardJob(app.repository(job.installation(), job.repository()), job).update();
    }
  }

  /** A repository without a dashboard costs one call. */
  private void update() {
    Linter announced = linterAt(job.commit().isEmpty() ? "HEAD" : job.commit());
    if (!announced.config().dashboard()) {
      return;
    }
    repository
        .defaultBranch()
        .map(branch -> newest(branch.commit()))
        .ifPresent(
            commit -> update(commit, commit.equals(job.commit()) ? announced : linterAt(commit)));
  }

  private void update(String commit, Linter linter) {
    if (linter.config().dashboard()) {
      publish(inspect(commit, linter));
    }
  }

  /** The job may be late, and GitHub may not show its push yet. */
  private String newest(String tip) {
    boolean lags =
        !job.commit().isEmpty()
            && !job.commit().equals(tip)
            && repository.mergeBase(tip, job.commit()).equals(tip);
    return lags ? job.commit() : tip;
  }

  private Linter linterAt(String revision) {
    ConfiguredLinter configured = ConfiguredLinter.at(repository, revision);
    if (configured.fault().isPresent()) {
      LOG.warn(
          "delivery={} the configuration of {} is not valid, so no dashboard is updated",
          job.delivery(),
          job.repository());
    }
    return configured.linter();
  }

  /** Without history, as in a review, so that a warning that was merged is listed as one. */
  private DashboardReport inspect(String commit, Linter linter) {
    try {
      return DashboardReport.of(linter.inspect(repository.snapshot(commit)));
    } catch (BadInputException pastALimit) {
      LOG.warn(
          "delivery={} {} is past a limit, and was not inspected",
          job.delivery(),
          job.repository());
      return new DashboardReport(List.of(), List.of(String.valueOf(pastALimit.getMessage())));
    }
  }

  /** Issues may be switched off, which no retry mends. */
  private void publish(DashboardReport report) {
    try {
      new DashboardIssue(repository, report).publish();
    } catch (GitHubFault fault) {
      if (fault.isWorthRetrying()) {
        throw fault;
      }
      LOG.warn("delivery={} GitHub refused the dashboard: {}", job.delivery(), fault.getMessage());
    }
  }
}
