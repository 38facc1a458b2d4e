package dev.agentsmd.text;

import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds any of some ASCII strings in one pass, so that a costly pattern need only be tried where
 * one stands.
 */
public final class Hints {
  private static final int ASCII = 128;

  private final String[] @Nullable [] byFirstPair = new String[ASCII * ASCII][];

  /** Each hint has at least two characters. Letter case does not count. */
  public Hints(List<String> hints) {
    hints.stream()
        .collect(groupingBy(hint -> pairAt(hint, 0)))
        .forEach((pair, alike) -> byFirstPair[pair] = alike.toArray(String[]::new));
  }

  public boolean occurIn(String text) {
    return next(text, 0) >= 0;
  }

  /** Where the next hint starts, or -1. */
  int next(String text, int from) {
    for (int at = from; at + 1 < text.length(); at++) {
      String[] candidates = byFirstPair[pairAt(text, at)];
      if (candidates != null && startsAt(text, at, candidates)) {
        return at;
      }
    }
    return -1;
  }

  private static boolean startsAt(String text, int at, String[] candidates) {
    for (String hint : candidates) {
      if (text.regionMatches(true, at, hint, 0, hint.length())) {
        return true;
      }
    }
    return false;
  }

  private static int pairAt(String text, int at) {
    return fold(text.charAt(at)) * ASCII + fold(text.charAt(at + 1));
  }

  /** Other characters may fold together too, which costs only a comparison. */
  private static int fold(char c) {
    return (c | ' ') % ASCII;
  }
}
