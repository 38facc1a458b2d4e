package dev.agentsmd.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Look-ups in lists that are in the order of the text. */
public final class Sorted {
  private Sorted() {}

  /** The items that start within a span. */
  public static <T> List<T> within(List<T> items, Function<T, Span> spanOf, Span span) {
    return items.subList(
        firstAtOrAfter(items, spanOf, span.start()), firstAtOrAfter(items, spanOf, span.end()));
  }

  /** The item whose span holds an offset. The spans must not overlap. */
  public static <T> Optional<T> at(List<T> items, Function<T, Span> spanOf, int offset) {
    int index = firstAtOrAfter(items, spanOf, offset + 1) - 1;
    return index < 0
        ? Optional.empty()
        : Optional.of(items.get(index)).filter(item -> spanOf.apply(item).contains(offset));
  }

  /** The index of the first item that does not start before an offset. */
  public static <T> int firstAtOrAfter(List<T> items, Function<T, Span> spanOf, int offset) {
    int low = 0;
    int high = items.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (spanOf.apply(items.get(middle)).start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
