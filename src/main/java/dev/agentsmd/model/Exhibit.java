package dev.agentsmd.model;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A file as the model sees it: secrets masked, and a number before every line, so that no text can
 * pass for anything but a line of that file.
 */
record Exhibit(String path, Document document, List<String> lines) {
  private static final int MAX_LINE = 2000;
  private static final int SHORTEST_QUOTE = 3;

  static Exhibit of(String path, Document document) {
    return new Exhibit(
        path, document, List.of(Quote.plain(document.source().text()).split("\n", -1)));
  }

  static Exhibit of(InstructionFile file) {
    return of(file.path(), file.document());
  }

  int lineCount() {
    return Math.min(lines.size(), document.source().lineCount());
  }

  String line(int number) {
    return lines.get(number - 1);
  }

  /** The lines that are not blank. A plus marks those that are in question. */
  String show(int first, int last, IntPredicate isInQuestion) {
    return IntStream.rangeClosed(first, last)
        .filter(number -> !line(number).isBlank())
        .mapToObj(
            number -> number + (isInQuestion.test(number) ? "+ " : "| ") + cut(line(number)) + "\n")
        .collect(joining("", "FILE " + Answer.object().textNode(Quote.plain(path)) + "\n", "\n"));
  }

  /** Its opening, as context. */
  String showUpTo(int characters) {
    return show(1, lastLineWithin(1, characters), number -> false);
  }

  /** The last line of the run from {@code first} that has about so many characters. */
  int lastLineWithin(int first, int characters) {
    int last = first - 1;
    for (int used = 0; last < lineCount() && used < characters; ) {
      used += cut(line(++last)).length() + 1;
    }
    return last;
  }

  boolean showsWhole(int first, int last) {
    return lines.subList(first - 1, Math.min(last, lineCount())).stream()
        .allMatch(line -> line.length() <= MAX_LINE);
  }

  private static String cut(String line) {
    return line.length() > MAX_LINE ? line.substring(0, MAX_LINE) + "…" : line;
  }

  /** Where a quote stands, if it is on that line both as it was shown and as it is written. */
  Optional<Span> find(int number, String quote) {
    if (number < 1
        || number > lineCount()
        || quote.strip().length() < SHORTEST_QUOTE
        || !line(number).contains(quote)) {
      return Optional.empty();
    }
    Span line = document.source().line(number);
    int at = document.source().text(line).indexOf(quote);
    return at < 0 ? Optional.empty() : Optional.of(line.part(at, at + quote.length()));
  }
}
