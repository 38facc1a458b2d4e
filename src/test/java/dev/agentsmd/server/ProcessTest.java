package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whole server processes, ended the hard way. */
class ProcessTest extends ProcessTestBase {
  /** Opens pull requests, and returns once the first review is posted but not yet answered. */
  private List<FakeRepository.Pull> openAndStall(RunningApp app, int count) {
    AtomicBoolean posted = new AtomicBoolean();
    github.on(
        "/reviews",
        1,
        real -> {
          var answer = real.get();
          posted.set(true);
          stalled.acquireUninterruptibly();
          return answer;
        });
    List<FakeRepository.Pull> pulls = Stream.generate(this::withADeadPath).limit(count).toList();
    pulls.forEach(pull -> open(app, pull));
    RunningApp.await("a review in flight", posted::get);
    return pulls;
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
    List<FakeRepository.Pull> pulls = openAndStall(serve(Map.of()), 1);
    processes.get(0).destroyForcibly().waitFor();
    assertEachReviewedOnce(pulls, serve(Map.of()));
    assertThat(read(data.resolve("1.log")))
        .containsPattern("delivery=[0-9a-f-]{36} REVIEW")
        .doesNotContain("ghs_", "src/gone.ts");
  }

  @Test
  void aSecondReplicaTakesOverFromOneThatIsKilledMidReview() throws Exception {
    Map<String, String> shared = Map.of("DATABASE_URL", Postgres.freshUrl());
    List<FakeRepository.Pull> pulls = openAndStall(serve(shared), 1);
    RunningApp second = serve(shared);
    List<FakeRepository.Pull> more = Stream.generate(this::withADeadPath).limit(8).toList();
    more.forEach(pull -> open(second, pull));
    processes.get(0).destroyForcibly().waitFor();
    assertEachReviewedOnce(Stream.concat(pulls.stream(), more.stream()).toList(), second);
  }

  @Test
  void sigtermLetsTheRunningReviewFinish() throws Exception {
    openAndStall(serve(Map.of()), 1);
    processes.get(0).destroy();
    stalled.release();
    processes.get(0).waitFor();
    assertThat(github.repository.checks).hasSize(1);
  }
}
