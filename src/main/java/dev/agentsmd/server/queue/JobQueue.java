package dev.agentsmd.server.queue;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.apiguardian.api.API;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the stored jobs. Each lane is one db-scheduler task, which gives it to one worker on one
 * replica and takes it back if that worker dies. The jobs wait in their own table, because
 * db-scheduler drops an event for a task that is running.
 */
@API(status = INTERNAL)
public final class JobQueue implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(JobQueue.class);
  private static final int WORKERS = 8;

  /** Fewer than the workers, so that one busy installation leaves room for the others. */
  private static final int LANES_PER_INSTALLATION = 4;

  private static final Duration POLL = Duration.ofMillis(500);
  private static final Duration HEARTBEAT = Duration.ofSeconds(3);
  private static final int MISSED_HEARTBEATS = 5;
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final JobStore store;
  private final CustomTask<Void> lanes;
  private final Scheduler scheduler;
  private final Semaphore news = new Semaphore(0);
  private final Thread dispatcher = new Thread(this::dispatch, "dispatcher");
  private volatile boolean closed;

  public JobQueue(Database database, JobStore store, JobRunner runner) {
    this(database, store, runner, 0);
  }

  /** With further workers, for jobs that mostly wait. */
  public JobQueue(Database database, JobStore store, JobRunner runner, int waiters) {
    this.store = store;
    lanes =
        Tasks.custom("lane", Void.class)
            .onFailure((complete, operations) -> operations.remove())
            .onDeadExecution((complete, operations) -> operations.remove())
            .execute(
                (lane, context) -> {
                  runner.runNext(lane.getId());
                  return (complete, operations) -> {
                    operations.remove();
                    news.release();
                  };
                });
    scheduler =
        Scheduler.create(database.dataSource(), lanes)
            .threads(WORKERS + waiters)
            .pollingInterval(POLL)
            .heartbeatInterval(HEARTBEAT)
            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
            .shutdownMaxWait(GRACE)
            .alwaysPersistTimestampInUTC()
            .build();
  }

  public void start() {
    scheduler.start();
    dispatcher.start();
  }

  /** Returns once the job is on disk. */
  public void add(Job job) {
    if (store.add(job)) {
      news.release();
    }
  }

  private void dispatch() {
    while (!closed) {
      try {
        List<String> due = store.lanesToStart(LANES_PER_INSTALLATION);
        due.forEach(lane -> scheduler.scheduleIfNotExists(lanes.instance(lane), Instant.now()));
        if (!due.isEmpty()) {
          scheduler.triggerCheckForDueExecutions();
        }
      } catch (RuntimeException e) {
        LOG.warn("Cannot start jobs: {}", e.getMessage());
      }
      try {
        if (news.tryAcquire(POLL.toMillis(), TimeUnit.MILLISECONDS)) {
          news.drainPermits();
        }
      } catch (InterruptedException e) {
        return;
      }
    }
  }

  /** Lets running jobs finish for a while, then interrupts them, which hands them back. */
  @Override
  public void close() {
    closed = true;
    news.release();
    try {
      dispatcher.join(GRACE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    LOG.info("Stopping: running jobs have {} seconds to finish", GRACE.toSeconds());
    scheduler.stop();
  }
}
