package dev.agentsmd.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One line that says what is going on, once the work has taken long enough to wonder. */
final class ProgressLine {
  private static final long REDRAW_MILLIS = 250;

  private final @Nullable PrintWriter screen;
  private final Duration patience;
  private @Nullable Timer timer;
  private String activity = "";
  private long startNanos;
  private int drawnWidth;

  ProgressLine(@Nullable PrintWriter screen, Duration patience) {
    this.screen = screen;
    this.patience = patience;
  }

  /** One that never shows, and starts no thread. */
  static ProgressLine none() {
    return new ProgressLine(null, Duration.ZERO);
  }

  synchronized void start(String activity) {
    stop();
    this.activity = activity;
    if (screen != null) {
      startNanos = System.nanoTime();
      Timer own = new Timer("progress", true);
      timer = own;
      own.schedule(
          new TimerTask() {
            @Override
            public void run() {
              draw(own);
            }
          },
          patience.toMillis(),
          REDRAW_MILLIS);
    }
  }

  synchronized String activity() {
    return activity;
  }

  /** Changes the words, and keeps the clock. */
  synchronized void describe(String activity) {
    this.activity = activity;
  }

  /** Erases the line, and leaves the cursor at its start. */
  synchronized void stop() {
    if (timer != null) {
      timer.cancel();
      timer = null;
    }
    if (drawnWidth > 0) {
      write(" ".repeat(drawnWidth) + "\r");
      drawnWidth = 0;
    }
  }

  /** Keeps the line away while something is printed or asked, and then starts the clock anew. */
  <T> T hiddenDuring(Supplier<T> exchange) {
    boolean wasRunning = isRunning();
    stop();
    T result = exchange.get();
    if (wasRunning) {
      start(activity());
    }
    return result;
  }

  private synchronized boolean isRunning() {
    return timer != null;
  }

  private synchronized void draw(Timer caller) {
    // A cancelled timer may have been waiting for the lock.
    if (caller.equals(timer)) {
      long seconds = Duration.ofNanos(System.nanoTime() - startNanos).toSeconds();
      String text = activity + "... " + seconds + " s";
      write(text + " ".repeat(Math.max(0, drawnWidth - text.length())));
      drawnWidth = text.length();
    }
  }

  /** ASCII and a carriage return work on every terminal, also the Windows console. */
  private void write(String text) {
    if (screen != null) {
      screen.print("\r" + text);
      screen.flush();
    }
  }
}
