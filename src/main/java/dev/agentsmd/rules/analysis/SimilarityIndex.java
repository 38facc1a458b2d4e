package dev.agentsmd.rules.analysis;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.apiguardian.api.API;

/**
 * Finds the few entries that may say what a text says. A look-up costs the same however many there
 * are.
 */
@API(status = INTERNAL)
public final class SimilarityIndex<T> {
  /** A term that more entries have tells little, and leads only to the first ones. */
  private static final int MAX_POSTINGS = 24;

  private static final int RAREST = 8;

  private final Map<String, List<Integer>> postings = new HashMap<>();
  private final List<T> entries = new ArrayList<>();

  public void add(CoreMeaning meaning, T entry) {
    Integer id = entries.size();
    entries.add(entry);
    for (String term : meaning.terms()) {
      List<Integer> ids = postings.computeIfAbsent(term, key -> new ArrayList<>(2));
      if (ids.size() < MAX_POSTINGS) {
        ids.add(id);
      }
    }
  }

  /** The entries that share at least two of a meaning's rarest terms, oldest first. */
  public List<T> near(CoreMeaning meaning) {
    List<List<Integer>> known = new ArrayList<>();
    for (String term : meaning.terms()) {
      List<Integer> ids = postings.get(term);
      if (ids != null) {
        known.add(ids);
      }
    }
    known.sort(comparingInt(List::size));
    Set<Integer> once = new HashSet<>();
    Set<Integer> twice = new TreeSet<>();
    for (List<Integer> ids : known.subList(0, Math.min(RAREST, known.size()))) {
      for (Integer id : ids) {
        if (!once.add(id) || meaning.terms().size() == 1) {
          twice.add(id);
        }
      }
    }
    return twice.stream().map(entries::get).toList();
  }
}
