package dev.agentsmd.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * One request.
 *
 * @param task our own words, and nothing from a repository
 * @param data what the task is about
 */
record Prompt(String task, String data) {
  static final int MAX_ANSWER_TOKENS = 8000;

  /** The task is the resource of that name, after what holds for every task. */
  static Prompt of(String task, String data) {
    return new Prompt(resource("preamble") + "\n" + resource(task), data);
  }

  int tokens() {
    return tokensIn(task) + tokensIn(data);
  }

  /** On the high side for most text, since it is what a limit is held against. */
  static int tokensIn(String text) {
    return text.getBytes(UTF_8).length / 3;
  }

  private static String resource(String name) {
    try (InputStream file = requireNonNull(Prompt.class.getResourceAsStream(name + ".txt"))) {
      return new String(file.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
