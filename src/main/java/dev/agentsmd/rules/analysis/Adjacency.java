package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Gathers things that follow one another in a text, so that they can be judged as one. */
@API(status = INTERNAL)
public final class Adjacency {
  private Adjacency() {}

  /** Splits things, given in the order of the text, wherever another line stands between two. */
  public static <T> List<List<T>> of(Source source, List<T> things, Function<T, Span> spanOf) {
    return of(source, things, spanOf, String::isBlank);
  }

  /** The same, with a test of whether the lines between two things leave their run unbroken. */
  static <T> List<List<T>> of(
      Source source, List<T> things, Function<T, Span> spanOf, Predicate<String> bridges) {
    List<List<T>> runs = new ArrayList<>();
    int gapStart = 0;
    for (T thing : things) {
      Span lines = source.wholeLines(spanOf.apply(thing));
      if (runs.isEmpty()
          || (gapStart < lines.start()
              && !bridges.test(source.text(new Span(gapStart, lines.start()))))) {
        runs.add(new ArrayList<>());
      }
      runs.get(runs.size() - 1).add(thing);
      gapStart = Math.max(gapStart, lines.end());
    }
    return runs;
  }

  /** From the start of a run to its end. */
  public static <T> Span span(List<T> run, Function<T, Span> spanOf) {
    return new Span(spanOf.apply(run.get(0)).start(), spanOf.apply(run.get(run.size() - 1)).end());
  }

  /** A span without the blank lines at its end. */
  public static Span trimmed(Source source, Span span) {
    return span.part(0, source.text(span).stripTrailing().length());
  }
}
