package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.text.Vocabulary;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** What a text says, apart from its word order, endings, small words and markup. */
@API(status = INTERNAL)
public final class CoreMeaning {
  /** A slot in a template holds up to this many words. */
  private static final int MAX_SLOT = 2;

  private final Set<String> terms = new LinkedHashSet<>();
  private final Set<String> names = new HashSet<>();
  private final Set<String> denied = new HashSet<>();
  private final double weight;

  CoreMeaning(List<Assertion> assertions) {
    for (Assertion assertion : assertions) {
      // Without a number, "under" sets no limit.
      boolean hasNumber = assertion.terms().stream().anyMatch(Term::isNumber);
      assertion.terms().stream()
          .filter(term -> hasNumber || !term.isBound())
          .forEach(term -> add(term, assertion.isDenied()));
    }
    assertions.stream()
        .limit(1)
        .forEach(first -> first.condition().forEach(term -> add(term, false)));
    weight = weightOf(terms);
  }

  private void add(Term term, boolean isDenied) {
    if (terms.add(term.text()) && isDenied) {
      denied.add(term.text());
    }
    if (term.isName()) {
      names.add(term.text());
    }
  }

  /** That of plain text, such as a heading or a comment. */
  public static CoreMeaning of(String text, Vocabulary vocabulary) {
    return new CoreMeaning(AssertionReader.read(text, List.of(), vocabulary));
  }

  /** In the order of the text. */
  Set<String> terms() {
    return terms;
  }

  /** How much it says, in words. */
  public double weight() {
    return weight;
  }

  /** How many different terms it has. */
  public int size() {
    return terms.size();
  }

  /** How much both say, in words. */
  public double sharedWith(CoreMeaning other) {
    double shared = 0;
    for (String term : terms) {
      shared += other.terms.contains(term) ? Term.weightOf(term) : 0;
    }
    return shared;
  }

  /** From 0, for nothing in common, to 1 for the same terms. */
  public double likeness(CoreMeaning other) {
    return 2 * sharedWith(other) / Math.max(1, weight + other.weight);
  }

  public boolean saysTheSameAs(CoreMeaning other) {
    return terms.equals(other.terms) && denied.equals(other.denied) && !swaps(other);
  }

  /** Whether it has code, a path or a number that the other lacks. */
  public boolean namesMoreThan(CoreMeaning other) {
    return !other.terms.containsAll(names);
  }

  /** How many terms both have that are words, and not code, paths or numbers. */
  public long wordsSharedWith(CoreMeaning other) {
    return terms.stream()
        .filter(term -> !names.contains(term) && other.terms.contains(term))
        .count();
  }

  /** Whether it has a term of some topic that the other lacks. */
  public boolean aloneMentions(CoreMeaning topic, CoreMeaning other) {
    return topic.terms.stream()
        .anyMatch(term -> terms.contains(term) && !other.terms.contains(term));
  }

  /**
   * Whether one rules out much of what the other asks for, or has two things the other way round.
   */
  public boolean opposes(CoreMeaning other) {
    List<String> disputed =
        terms.stream()
            .filter(
                term ->
                    other.terms.contains(term)
                        && denied.contains(term) != other.denied.contains(term))
            .toList();
    return 3 * weightOf(disputed) > sharedWith(other) || swaps(other);
  }

  /** The passive swaps the first two terms, and means the same. */
  private boolean swaps(CoreMeaning other) {
    if (!terms.equals(other.terms)) {
      return false;
    }
    List<String> mine = List.copyOf(terms);
    List<String> theirs = List.copyOf(other.terms);
    int[] moved =
        IntStream.range(0, mine.size())
            .filter(at -> !mine.get(at).equals(theirs.get(at)))
            .toArray();
    return moved.length == 2 && moved[1] > 1;
  }

  /**
   * Whether the two are about different things: each has its own name, or its own word in one slot.
   */
  public boolean isParallelTo(CoreMeaning other) {
    if (namesMoreThan(other) && other.namesMoreThan(this)) {
      return true;
    }
    double shared = sharedWith(other);
    return fillsASlot(weight - shared)
        && fillsASlot(other.weight - shared)
        && Collections.frequency(outline(other), "") == 1
        && outline(other).equals(other.outline(this));
  }

  private static boolean fillsASlot(double weight) {
    return weight > 0 && weight <= MAX_SLOT;
  }

  /** The shared terms, with a blank for each run of others. */
  private List<String> outline(CoreMeaning other) {
    List<String> outline = new ArrayList<>();
    boolean isInBlank = false;
    for (String term : terms) {
      boolean isShared = other.terms.contains(term);
      if (isShared || !isInBlank) {
        outline.add(isShared ? term : "");
      }
      isInBlank = !isShared;
    }
    return outline;
  }

  private static double weightOf(Collection<String> terms) {
    double weight = 0;
    for (String term : terms) {
      weight += Term.weightOf(term);
    }
    return weight;
  }
}
