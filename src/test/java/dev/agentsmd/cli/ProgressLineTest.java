package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ProgressLineTest {
  private final StringWriter screen = new StringWriter();
  private final ProgressLine line = new ProgressLine(new PrintWriter(screen), Duration.ZERO);

  @AfterEach
  void stop() {
    line.stop();
  }

  /** What is left on the screen's one line, where a carriage return lets text be overwritten. */
  private String visible() {
    StringBuilder cells = new StringBuilder();
    for (String text : screen.toString().split("\r")) {
      cells.replace(0, text.length(), text);
    }
    return cells.toString().strip();
  }

  private void awaitLine(String activity) throws InterruptedException {
    while (!visible().startsWith(activity)) {
      Thread.sleep(10);
    }
  }

  @Test
  void quickWorkWritesNothing() {
    ProgressLine patient = new ProgressLine(new PrintWriter(screen), Duration.ofDays(1));
    patient.start("Checking");
    patient.stop();
    assertThat(screen.toString()).isEmpty();
  }

  @Test
  void theWaitForTheModelShowsAndLeavesNoTrace() throws InterruptedException {
    line.start("Checking");
    ModelWait wait = new ModelWait(line);
    assertThat(wait.reserve(1)).isTrue();
    awaitLine("Waiting for the model");
    wait.settle(1, 1, 1, "ok");
    awaitLine("Checking");
    assertThat(visible()).matches("Checking\\.\\.\\. \\d+ s");
    line.stop();
    assertThat(visible()).isEmpty();
    assertThat(screen.toString()).endsWith("\r");
  }

  @Test
  void aQuestionFindsTheLineEmptyAndTheLineComesBack() throws InterruptedException {
    line.start("Fixing");
    awaitLine("Fixing");
    assertThat(line.hiddenDuring(this::visible)).isEmpty();
    awaitLine("Fixing");
  }
}
