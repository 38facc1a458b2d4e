package dev.agentsmd.text;

import java.util.List;

/**
 * Finds any of some ASCII strings in one pass, so that a costly pattern need only be tried where
 * one stands.
 */
public final class Hints {
  private static final int ASCII = 128;

  private final List<String> hints;
  private final boolean[] isFirstPair = new boolean[ASCII * ASCII];

  /** Each hint has at least two characters. Letter case does not count. */
  public Hints(List<String> hints) {
    this.hints = List.copyOf(hints);
    hints.forEach(hint -> isFirstPair[pairAt(hint, 0)] = true);
  }

  public boolean occurIn(String text) {
    return next(text, 0) >= 0;
  }

  /** Where the next hint starts, or -1. */
  int next(String text, int from) {
    for (int at = from; at + 1 < text.length(); at++) {
      if (isFirstPair[pairAt(text, at)] && startsAt(text, at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean startsAt(String text, int at) {
    int first = fold(text.charAt(at));
    for (String hint : hints) {
      if (fold(hint.charAt(0)) == first && text.regionMatches(true, at, hint, 0, hint.length())) {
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
