package dev.agentsmd.github;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** What the jobs of one repository have learnt of its size, and have spent on listing it. */
final class TreeSizeSurvey {
  /** A tenth of the calls that the smallest installation has. */
  private static final int LISTINGS_AN_HOUR = 500;

  private final Set<String> tooLarge = ConcurrentHashMap.newKeySet();
  private volatile boolean fitted;
  private Instant renewal = Instant.MIN;
  private int allowance;

  /** Whether GitHub has cut short a recursive listing of the folder at this path. */
  boolean isTooLarge(String path) {
    return tooLarge.contains(path);
  }

  void note(String path, TreeResponse recursive) {
    if (recursive.truncated()) {
      tooLarge.add(path);
    } else if (path.isEmpty()) {
      fitted = true;
    }
  }

  /**
   * Unless the repository is known to fit one listing, its jobs list in turn. Each then finds what
   * the last one listed, and only one huge answer is in memory.
   */
  <T> T inTurn(Supplier<T> listing) {
    if (!fitted || isTooLarge("")) {
      synchronized (this) {
        if (!fitted || isTooLarge("")) {
          return listing.get();
        }
      }
    }
    return listing.get();
  }

  /** Takes one listing from this hour's allowance, if one is left. */
  synchronized boolean spend(Instant now) {
    if (!now.isBefore(renewal)) {
      renewal = now.plus(Duration.ofHours(1));
      allowance = LISTINGS_AN_HOUR;
    }
    if (allowance == 0) {
      return false;
    }
    allowance--;
    return true;
  }
}
