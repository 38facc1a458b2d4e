package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.JobStore;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whole server processes, ended the hard way. */
class ProcessTest extends ProcessTestBase {
  /** Opens a pull request, and returns once GitHub has acted on a call but not yet answered it. */
  private FakeRepository.Pull openAndStall(RunningApp app, String call) {
    AtomicBoolean posted = new AtomicBoolean();
    github.on(
        call,
        1,
        real -> {
          var answer = real.get();
          posted.set(true);
          stalled.acquireUninterruptibly();
          return answer;
        });
    FakeRepository.Pull pull = withADeadPath();
    open(app, pull);
    RunningApp.await("a review in flight", posted::get);
    return pull;
  }

  private void assertEachReviewedOnce(List<FakeRepository.Pull> pulls, RunningApp survivor) {
    RunningApp.await(
        "the queue to drain",
        () -> survivor.get("/metrics").body().contains("agentsmd_queue_depth 0.0"));
    assertThat(pulls)
        .allSatisfy(
            pull ->
                assertThat(List.of(pull.threads.size(), pull.comments.size()))
                    .containsExactly(1, 1));
    assertThat(github.repository.checks).hasSameSizeAs(pulls);
  }

  @Test
  void aKilledServersJobRunsAgainAfterARestart() throws Exception {
    FakeRepository.Pull pull = openAndStall(serve(Map.of()), "/reviews");
    processes.get(0).destroyForcibly().waitFor();
    try (Database database = Database.open(Optional.empty(), data)) {
      // As if it had been dead for long. The test with two replicas waits for the real heartbeats.
      assertThat(database.update("UPDATE scheduled_tasks SET last_heartbeat = 0")).isOne();
    }
    assertEachReviewedOnce(List.of(pull), serve(Map.of()));
    assertThat(read(data.resolve("1.log")))
        .containsPattern("delivery=[0-9a-f-]{36} REVIEW")
        .doesNotContain("ghs_", "src/gone.ts");
  }

  @Test
  void aSecondReplicaTakesOverFromOneThatIsKilledMidReview() throws Exception {
    Map<String, String> shared = Map.of("DATABASE_URL", Postgres.freshUrl());
    FakeRepository.Pull first = openAndStall(serve(shared), "/reviews");
    RunningApp second = serve(shared);
    List<FakeRepository.Pull> more = Stream.generate(this::withADeadPath).limit(8).toList();
    more.forEach(pull -> open(second, pull));
    processes.get(0).destroyForcibly().waitFor();
    assertEachReviewedOnce(Stream.concat(Stream.of(first), more.stream()).toList(), second);
  }

  @Test
  void sigtermLetsTheRunningReviewFinish() throws Exception {
    // At its last call, so that no work is left to race the time that a job is given.
    openAndStall(serve(Map.of()), "POST /check-runs");
    processes.get(0).destroy();
    RunningApp.await("the server to stop", () -> read(data.resolve("0.log")).contains("Stopping"));
    stalled.release();
    processes.get(0).waitFor();
    assertThat(github.repository.checks).hasSize(1);
    try (Database database = Database.open(Optional.empty(), data)) {
      assertThat(new JobStore(database).count("done")).isOne();
    }
  }
}
