package dev.agentsmd.cli;

import dev.agentsmd.server.Server;
import dev.agentsmd.server.Settings;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;

@Command(description = "Run the GitHub App. Its settings come from environment variables.")
final class ServeCommand implements Callable<Integer> {
  private final Terminal terminal;

  ServeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws InterruptedException {
    Server server = Server.start(Settings.from(terminal.environment()), terminal.out()::println);
    warmUp();
    endWithTheLauncher();

    CountDownLatch stopped = new CountDownLatch(1);
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  server.close();
                  stopped.countDown();
                }));
    stopped.await();
    return Main.CLEAN;
  }

  /** The npm launcher cannot pass on a SIGKILL, and an orphan would keep the port. */
  private static void endWithTheLauncher() {
    Optional.ofNullable(Long.getLong("agentsmd.launcher"))
        .flatMap(ProcessHandle::of)
        .ifPresent(
            launcher -> {
              var unused = launcher.onExit().thenRun(() -> System.exit(Main.FAILED));
            });
  }

  /**
   * The rules take twice as long until they are compiled, and no pull request should wait for that.
   */
  private static void warmUp() {
    Thread thread = new Thread(SampleRepository::inspections, "warm-up");
    thread.setDaemon(true);
    thread.start();
  }
}
