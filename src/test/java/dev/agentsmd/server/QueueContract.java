package dev.agentsmd.server;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.server.queue.JobHandler;
import dev.agentsmd.server.queue.JobQueue;
import dev.agentsmd.server.queue.JobRunner;
import dev.agentsmd.server.queue.JobStore;
import dev.agentsmd.server.queue.MissedDeliveries;
import dev.agentsmd.server.queue.ModelTables;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the queue promises, on whichever database. */
abstract class QueueContract {
  private static final List<Duration> BACK_OFF =
      List.of(Duration.ZERO, Duration.ZERO, Duration.ZERO);

  @TempDir Path data;
  Database database;
  JobStore store;
  private final List<AutoCloseable> opened = new ArrayList<>();
  private final List<String> ran = new CopyOnWriteArrayList<>();
  private final List<String> givenUp = new CopyOnWriteArrayList<>();
  private final Semaphore gate = new Semaphore(0);

  abstract Optional<String> url();

  @BeforeEach
  void open() {
    database = Database.open(url(), data);
    store = new JobStore(database);
    opened.add(database);
  }

  @AfterEach
  void close() throws Exception {
    gate.release(1000);
    Collections.reverse(opened);
    for (AutoCloseable each : opened) {
      each.close();
    }
  }

  static Job job(String id, long installation, int number) {
    return new Job(id, id, Job.Type.REVIEW, installation, installation, "a/b", number, "", null);
  }

  private JobQueue start(Consumer<Job> work) {
    JobQueue queue =
        new JobQueue(
            database,
            store,
            new JobRunner(
                store,
                new JobHandler() {
                  @Override
                  public void run(Job job) {
                    ran.add(job.id());
                    work.accept(job);
                  }

                  @Override
                  public void gaveUp(Job job, String cause) {
                    givenUp.add(job.id());
                  }
                },
                BACK_OFF,
                new SimpleMeterRegistry()));
    opened.add(queue);
    queue.start();
    return queue;
  }

  private void drain() {
    RunningApp.await("the queue to drain", () -> store.count("waiting") == 0);
  }

  @Test
  void aBurstDuringAReviewGivesOneMoreReview() {
    JobQueue queue = start(job -> gate.acquireUninterruptibly());
    queue.add(job("first", 1, 1));
    RunningApp.await("the first review", () -> !ran.isEmpty());
    IntStream.range(0, 5).forEach(n -> queue.add(job("push" + n, 1, 1)));
    gate.release(2);
    drain();
    assertThat(ran).containsExactly("first", "push4");
  }

  @Test
  void twoQueuesNeverWorkOnOnePullRequestAtOnce() {
    Set<String> busy = ConcurrentHashMap.newKeySet();
    List<String> overlaps = new CopyOnWriteArrayList<>();
    Consumer<Job> work =
        job -> {
          if (!busy.add(job.lane())) {
            overlaps.add(job.id());
          }
          LockSupport.parkNanos(5_000_000);
          busy.remove(job.lane());
        };
    List<JobQueue> queues = List.of(start(work), start(work));
    IntStream.range(0, 40)
        .forEach(
            n -> queues.forEach(queue -> queue.add(job("j" + n, 1, 1 + n % 3).rerunOf(1 + n % 3))));
    drain();
    assertThat(ran).hasSize(40).doesNotHaveDuplicates();
    assertThat(overlaps).isEmpty();
  }

  @Test
  void aBusyOrPausedInstallationHoldsUpNoOther() {
    IntStream.rangeClosed(1, 30).forEach(n -> store.add(job("busy" + n, 1, n)));
    store.pause(2, Instant.now().plusSeconds(3600));
    store.add(job("paused", 2, 1));
    start(job -> gate.acquireUninterruptibly(job.installation() == 1 ? 1 : 0))
        .add(job("other", 3, 1));
    RunningApp.await("the other installation", () -> store.count("done") == 1);
    assertThat(ran).contains("other").doesNotContain("paused").hasSizeLessThanOrEqualTo(5);
  }

  @Test
  void retriesEndAndTheJobIsKeptUntilItIsDeliveredAgain() {
    JobQueue queue =
        start(
            job -> {
              throw new IllegalStateException();
            });
    queue.add(job("bad", 1, 1));
    drain();
    assertThat(ran).hasSize(3);
    assertThat(givenUp).containsExactly("bad");
    assertThat(store.count("failed")).isEqualTo(1);
    assertThat(store.add(job("bad", 1, 1))).isTrue();
  }

  @Test
  void aJobThatKillsItsProcessEachTimeEndsToo() {
    store.add(job("poison", 1, 1));
    store.countAttempt(job("poison", 1, 1), BACK_OFF.size() + 1);
    start(job -> {});
    drain();
    assertThat(ran).isEmpty();
    assertThat(givenUp).containsExactly("poison");
  }

  @Test
  void stoppingLetsARunningJobFinish() {
    JobQueue queue = start(job -> LockSupport.parkNanos(300_000_000));
    queue.add(job("running", 1, 1));
    RunningApp.await("the job to start", () -> !ran.isEmpty());
    queue.close();
    assertThat(store.count("done")).isEqualTo(1);
  }

  @Test
  void prunesOnlyWhatIsOldAndOver() {
    Stream.of("done", "failed", "waiting").forEach(id -> store.add(job(id, 1, 1)));
    store.finish(job("done", 1, 1));
    store.giveUp(job("failed", 1, 1), "cause");
    store.prune(Instant.now().plus(Duration.ofDays(9)));
    assertThat(Stream.of("done", "failed", "waiting").map(store::count))
        .containsExactly(0L, 1L, 1L);
  }

  @Test
  void aJobInTheFirstStoredFormatOpens() {
    database.update(
        "INSERT INTO jobs (id, lane, installation, payload, state, attempts, received_at,"
            + " not_before) VALUES ('c', '5#2', 1, ?, 'waiting', 0, 0, 0)",
        """
        {"id": "c", "delivery": "d", "type": "COMMAND", "installation": 1, "repositoryId": 5, "repository": "a/b", "number": 2, "commit": "",
         "request": {"line": "fix", "sender": "writer", "author": "author", "onIssue": false, "comment": "issues/comments/3"}}""");
    assertThat(store.ready("5#2"))
        .extracting(JobStore.Waiting::job)
        .containsExactly(
            new Job(
                "c",
                "d",
                Job.Type.COMMAND,
                1,
                5,
                "a/b",
                2,
                "",
                new Job.Request("fix", "writer", "author", false, "issues/comments/3")));
  }

  @Test
  void onlyOneReplicaAsksForAMissedDelivery() {
    MissedDeliveries missed = new MissedDeliveries(database);
    Instant now = Instant.parse("2026-03-01T12:00:00Z");
    MissedDeliveries.Missed event = new MissedDeliveries.Missed("guid", 1L << 40, 1);
    missed.add(event, now);
    missed.markRead(now.minusSeconds(1));
    missed.markRead(now);
    assertThat(missed.readUntil()).contains(now);
    assertThat(missed.due(now, 5)).containsExactly(event);
    assertThat(missed.claim(event, now.plusSeconds(60))).isTrue();
    assertThat(missed.claim(event, now.plusSeconds(60))).isFalse();
    assertThat(missed.due(now, 5)).isEmpty();
  }

  @Test
  void keepsTheModelsAnswersForAMonth() {
    ModelTables tables = new ModelTables(database);
    Map<String, String> many =
        IntStream.range(0, 600).boxed().collect(toMap(n -> "id" + n, n -> "old"));
    tables.put(many);
    tables.put(Map.of("id7", "new"));
    assertThat(tables.get(many.keySet())).hasSize(600).containsEntry("id7", "new");
    tables.prune(Instant.now().plus(Duration.ofDays(31)));
    assertThat(tables.get(many.keySet())).isEmpty();
  }

  @Test
  void holdsEachInstallationToItsTokensForTheDay() {
    ModelTables tables = new ModelTables(database);
    LocalDate day = LocalDate.of(2026, 3, 1);
    assertThat(tables.spend(1, day, 70, 100)).isTrue();
    assertThat(tables.spend(1, day, 70, 100)).isFalse();
    assertThat(tables.spend(2, day, 70, 100)).isTrue();
    assertThat(tables.spend(1, day.plusDays(1), 70, 100)).isTrue();
    assertThat(tables.spend(1, day, -40, Long.MAX_VALUE)).isTrue();
    assertThat(tables.spend(1, day, 70, 100)).isTrue();
  }
}
