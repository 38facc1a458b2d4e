package dev.agentsmd.text;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Finds the names nearest to one that does not exist. */
public final class Spelling {
  private static final int MAX_LENGTH = 80;
  private static final int MAX_CANDIDATES = 500;

  private Spelling() {}

  public static Optional<String> nearest(String name, Collection<String> known) {
    return known.stream()
        .min(
            comparingInt(
                    (String other) ->
                        distance(name, other) - (other.contains(name) ? other.length() : 0))
                .thenComparing(other -> other));
  }

  /** The nearest name, unless it is too far off to have been meant. */
  @API(status = INTERNAL)
  public static Optional<String> meant(String name, Collection<String> known) {
    return nearest(name, known)
        .filter(
            other ->
                distance(name, other) <= (name.length() + 1) / 2
                    || (name.length() > 2 && other.contains(name)))
        .or(() -> near(name, known).stream().findFirst());
  }

  /** The known names that share a part with this one or are a slip away from it, nearest first. */
  public static List<String> near(String name, Collection<String> known) {
    List<String> parts = Words.split(name);
    return known.stream()
        .limit(MAX_CANDIDATES)
        .filter(
            other ->
                distance(name, other) <= Math.min(2, name.length() / 3)
                    || !Collections.disjoint(parts, Words.split(other)))
        .sorted(comparingInt((String other) -> distance(name, other)).thenComparing(other -> other))
        .limit(3)
        .toList();
  }

  /** The Levenshtein distance, over the start of long names. */
  private static int distance(String one, String other) {
    int width = Math.min(other.length(), MAX_LENGTH);
    int[] row = IntStream.rangeClosed(0, width).toArray();
    for (int i = 0; i < Math.min(one.length(), MAX_LENGTH); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j <= width; j++) {
        int substitution = diagonal + (one.charAt(i) == other.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(substitution, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[width];
  }
}
