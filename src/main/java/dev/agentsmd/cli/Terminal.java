package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.report.Palette;
import java.io.BufferedReader;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Reader;
import java.time.Duration;
import java.util.Map;

/**
 * What a command can see of the process that it runs in.
 *
 * @param interactive whether a person is watching
 */
record Terminal(
    BufferedReader in,
    PrintWriter out,
    PrintWriter err,
    Map<String, String> environment,
    boolean interactive,
    ProgressLine progress) {
  private static final Duration PATIENCE = Duration.ofMillis(1500);

  /** One that shows no progress. */
  Terminal(
      BufferedReader in,
      PrintWriter out,
      PrintWriter err,
      Map<String, String> environment,
      boolean interactive) {
    this(in, out, err, environment, interactive, ProgressLine.none());
  }

  /** One with nothing to read. */
  Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment, boolean interactive) {
    this(new BufferedReader(Reader.nullReader()), out, err, environment, interactive);
  }

  static Terminal system() {
    PrintWriter err = writer(FileDescriptor.err);
    boolean interactive = isTerminal();
    // Java cannot tell whether standard error is a terminal, so the launchers say.
    boolean showsProgress =
        Boolean.parseBoolean(System.getProperty("agentsmd.progress", String.valueOf(interactive)))
            && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        new BufferedReader(new InputStreamReader(System.in, UTF_8)),
        writer(FileDescriptor.out),
        err,
        System.getenv(),
        interactive,
        showsProgress ? new ProgressLine(err, PATIENCE) : ProgressLine.none());
  }

  /** From Java 22 there is a console even without a terminal, and a method to ask. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      return console != null
          && (Runtime.version().feature() < 22
              || (Boolean) Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException e) {
      return false;
    }
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), true);
  }

  Palette palette() {
    return new Palette(
        interactive
            && !environment.containsKey("NO_COLOR")
            && !"dumb".equals(environment.get("TERM")));
  }

  /** Prints the command's result, which ends the progress line. */
  void print(String text) {
    progress.stop();
    out.print(text);
  }

  /** Prints a line beside the result, while the work may go on. */
  void remark(String line) {
    progress.hiddenDuring(
        () -> {
          err.println(line);
          return line;
        });
  }

  void flush() {
    out.flush();
    err.flush();
  }
}
