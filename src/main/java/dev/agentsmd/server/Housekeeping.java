package dev.agentsmd.server;

import dev.agentsmd.server.queue.JobStore;
import dev.agentsmd.server.queue.ModelTables;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What runs at start and every few minutes: asking for missed deliveries again, and pruning old
 * rows.
 */
final class Housekeeping implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Housekeeping.class);
  private static final Duration INTERVAL = Duration.ofMinutes(5);

  private final Redelivery redelivery;
  private final JobStore store;
  private final ModelTables answers;
  private final ScheduledExecutorService timer =
      Executors.newSingleThreadScheduledExecutor(work -> new Thread(work, "housekeeping"));

  Housekeeping(Redelivery redelivery, JobStore store, ModelTables answers) {
    this.answers = answers;
    this.redelivery = redelivery;
    this.store = store;
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The task reports its own failures.
  void start() {
    timer.scheduleWithFixedDelay(this::run, 0, INTERVAL.toSeconds(), TimeUnit.SECONDS);
  }

  private void run() {
    Instant now = Instant.now();
    try {
      // Pruning also proves that the database is there to take what is sent again.
      store.prune(now);
      answers.prune(now);
      int asked = redelivery.run(now);
      if (asked > 0) {
        LOG.info("Asked GitHub to send {} failed deliveries again", asked);
      }
    } catch (RuntimeException e) {
      LOG.warn("Housekeeping failed, and will be tried again: {}", e.getMessage());
    }
  }

  @Override
  public void close() {
    timer.shutdownNow();
  }
}
