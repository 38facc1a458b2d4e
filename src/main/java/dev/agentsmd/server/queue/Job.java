package dev.agentsmd.server.queue;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Something to do. It names its subject and reads that afresh when it runs, so it holds no file's
 * contents.
 *
 * @param id what makes a repeat of it a repeat: the delivery's id, or the comment's for a command
 * @param number the pull request or issue; 0 if the job is about a commit alone
 * @param commit the commit that the event was about; empty for a comment
 */
@API(status = INTERNAL)
public record Job(
    String id,
    String delivery,
    Type type,
    long installation,
    long repositoryId,
    String repository,
    int number,
    String commit,
    @Nullable Request request) {
  /** Stored by name. */
  public enum Type {
    REVIEW,
    RERUN,
    COMMAND,
    MERGE_GROUP,
    DASHBOARD,
    /** Those of a whole installation. The job names no repository. */
    ALL_DASHBOARDS,
    /** Waits for the model: for a review's open questions, or with a request for that command's. */
    OPINION,
    /** Publishes a review again, with what the model has said. */
    OPINION_READY
  }

  /** How many jobs may wait for the model at once. */
  public static final int MODEL_LANES = 4;

  /**
   * A command and who gave it.
   *
   * @param line the words after {@code /agentsmd}
   * @param author who opened the pull request or issue
   * @param comment the comment's route below the repository; empty for the Fix button
   */
  public record Request(
      String line, String sender, String author, boolean onIssue, String comment) {}

  /**
   * The jobs of one lane never overlap. An installation's dashboards share one, so that hundreds of
   * them leave its other lanes to reviews. The model has lanes of its own, so that no review waits
   * for it.
   */
  public String lane() {
    if (type == Type.OPINION) {
      return "model@" + installation % MODEL_LANES;
    }
    return concernsDashboards()
        ? "dashboards@" + installation
        : repositoryId + "#" + (number > 0 ? number : commit);
  }

  public boolean concernsDashboards() {
    return type == Type.DASHBOARD || type == Type.ALL_DASHBOARDS;
  }

  public static Job allDashboards(String delivery, long installation) {
    return new Job(
        delivery + "-all", delivery, Type.ALL_DASHBOARDS, installation, 0, "", 0, "", null);
  }

  /** The part of this job that concerns one repository's dashboard. */
  public Job dashboardOf(long otherId, String fullName) {
    return new Job(
        id + "-" + otherId, delivery, Type.DASHBOARD, installation, otherId, fullName, 0, "", null);
  }

  /** Another job about one head of a pull request. */
  public Job leadingTo(Type next, String nextId, int pullNumber, String head) {
    return new Job(
        nextId, delivery, next, installation, repositoryId, repository, pullNumber, head, null);
  }

  /** This command, in a lane where it may wait for the model. */
  public Job waitingForTheModel() {
    return new Job(
        id + "-model",
        delivery,
        Type.OPINION,
        installation,
        repositoryId,
        repository,
        number,
        commit,
        request);
  }

  public Job rerunOf(int pullNumber) {
    return rerunOf(pullNumber, commit);
  }

  public Job rerunOf(int pullNumber, String head) {
    return new Job(
        id + "-" + pullNumber,
        delivery,
        Type.RERUN,
        installation,
        repositoryId,
        repository,
        pullNumber,
        head,
        null);
  }
}
