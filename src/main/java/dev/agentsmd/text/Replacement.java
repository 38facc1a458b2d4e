package dev.agentsmd.text;

import static java.util.Comparator.comparingInt;

import java.util.List;

/** New text for a span. */
public record Replacement(Span span, String text) {
  static List<Replacement> inOrder(List<Replacement> replacements) {
    return replacements.stream()
        .sorted(
            comparingInt((Replacement each) -> each.span.start())
                .thenComparingInt(each -> each.span.end()))
        .toList();
  }

  /** A part of a text with the replacements that fall in it made. */
  public static String apply(String text, Span part, List<Replacement> replacements) {
    StringBuilder out = new StringBuilder();
    int from = part.start();
    for (Replacement replacement : inOrder(replacements)) {
      if (part.contains(replacement.span) && replacement.span.start() >= from) {
        out.append(text, from, replacement.span.start()).append(replacement.text);
        from = replacement.span.end();
      }
    }
    return out.append(text, from, part.end()).toString();
  }
}
