package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whole server processes, ended the hard way. */
class ProcessTest {
  private static final Pattern PORT = Pattern.compile("listening on port (\\d+)");

  @TempDir Path data;
  private FakeGitHub github;
  private final List<Process> processes = new ArrayList<>();
  private final Semaphore stalled = new Semaphore(0);

  @BeforeEach
  void start() throws IOException {
    github = new FakeGitHub();
    github.repository.push("main", "AGENTS.md", AppTestBase.GUIDE, "src/fares.ts", "");
  }

  @AfterEach
  void stop() throws InterruptedException {
    stalled.release(100);
    for (Process process : processes) {
      process.destroyForcibly().waitFor();
    }
    github.close();
  }

  private RunningApp serve(Map<String, String> more) throws IOException {
    Path log = data.resolve(processes.size() + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            "dev.agentsmd.cli.Main",
            "serve");
    builder.environment().remove("DATABASE_URL");
    builder.environment().putAll(RunningApp.environment(github, data));
    builder.environment().putAll(more);
    processes.add(builder.redirectErrorStream(true).redirectOutput(log.toFile()).start());
    RunningApp.await("the server to listen", () -> PORT.matcher(read(log)).find());
    return new RunningApp(
        Integer.parseInt(PORT.matcher(read(log)).results().findFirst().orElseThrow().group(1)));
  }

  private static String read(Path log) {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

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
    List<FakeRepository.Pull> pulls =
        Stream.generate(
                () -> github.repository.open("AGENTS.md", AppTestBase.GUIDE + AppTestBase.DEAD))
            .limit(count)
            .toList();
    pulls.forEach(
        pull ->
            assertThat(
                    app.deliver(
                        "pull_request",
                        RunningApp.opened(pull.number, github.repository.head(pull))))
                .isEqualTo(202));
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
    List<FakeRepository.Pull> more =
        Stream.generate(
                () -> github.repository.open("AGENTS.md", AppTestBase.GUIDE + AppTestBase.DEAD))
            .limit(8)
            .toList();
    more.forEach(
        pull ->
            second.deliver(
                "pull_request", RunningApp.opened(pull.number, github.repository.head(pull))));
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
