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
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A fake GitHub, and whole server processes with a small heap. */
abstract class ProcessTestBase {
  private static final Pattern PORT = Pattern.compile("listening on port (\\d+)");

  @TempDir Path data;
  FakeGitHub github;
  final List<Process> processes = new ArrayList<>();
  final Semaphore stalled = new Semaphore(0);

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

  RunningApp serve(Map<String, String> more) throws IOException {
    Path log = data.resolve(processes.size() + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-Xmx256m",
            "-XX:+ExitOnOutOfMemoryError",
            "-cp",
            System.getProperty("java.class.path"),
            "dev.agentsmd.cli.Main",
            "serve");
    builder.environment().remove("DATABASE_URL");
    builder.environment().putAll(RunningApp.environment(github, data));
    builder.environment().putAll(more);
    Process process = builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    processes.add(process);
    RunningApp.await(
        "the server to listen", () -> PORT.matcher(read(log)).find() || !process.isAlive());
    assertThat(read(log)).containsPattern(PORT);
    return new RunningApp(
        Integer.parseInt(PORT.matcher(read(log)).results().findFirst().orElseThrow().group(1)));
  }

  static String read(Path log) {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  FakeRepository.Pull withADeadPath() {
    return github.repository.open("AGENTS.md", AppTestBase.GUIDE + AppTestBase.DEAD);
  }

  void open(RunningApp app, FakeRepository.Pull pull) {
    String event = RunningApp.opened(pull.number, github.repository.head(pull));
    assertThat(app.deliver("pull_request", event)).isEqualTo(202);
  }
}
