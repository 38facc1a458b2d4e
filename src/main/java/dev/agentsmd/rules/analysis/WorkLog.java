package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A section that records past work.
 *
 * @param certain whether both its title and its entries say so, and it gives no orders
 */
@API(status = INTERNAL)
public record WorkLog(Section section, boolean certain) {
  private static final Document.Analysis<List<WorkLog>> ALL =
      new Document.Analysis<>(WorkLog::find);
  private static final Document.Analysis<List<WorkLog>> ANALYSIS =
      new Document.Analysis<>(document -> below(document.root(), document).toList());
  private static final int MIN_ENTRIES = 3;
  private static final int OPENING = 60;

  /** A version or the number of a pull request. A bare "2.1" may number a chapter. */
  private static final Pattern STAMP =
      Pattern.compile(
          "[^\\p{L}\\d]{0,6}(?:[vV]\\d+\\.\\d|(?<=\\[)\\d+\\.\\d+|(?:PR ?)?#\\d|PR ?\\d)");

  private static final Pattern BARE_VERSION = Pattern.compile("[^\\d]{0,12}\\d+\\.\\d+");

  /** The outermost ones, in the order of the text. */
  /** Whether some text stands in a log, which tells how things were. */
  public static boolean holds(Document document, Span span) {
    return Sorted.at(document.get(ALL), log -> log.section.span(), span.start()).isPresent();
  }

  public static List<WorkLog> in(Document document) {
    return document.get(ALL);
  }

  private static List<WorkLog> find(Document document) {
    return document.get(ANALYSIS);
  }

  private static Stream<WorkLog> below(Section outer, Document document) {
    return outer.children().stream()
        .flatMap(
            section ->
                of(section, document).map(Stream::of).orElseGet(() -> below(section, document)));
  }

  private static Optional<WorkLog> of(Section section, Document document) {
    if (section.level() < 2) {
      return Optional.empty();
    }
    Vocabulary vocabulary = section.vocabulary();
    boolean isTitled = vocabulary.words("log-title").occurIn(section.title());
    List<Row> rows = Sorted.within(Row.in(document), Row::span, section.span());
    List<String> entries =
        section.children().size() >= (isTitled ? 2 : MIN_ENTRIES)
            ? section.children().stream().map(Section::title).toList()
            : Sorted.within(rows, Row::span, section.introduction()).stream()
                .filter(WorkLog::isOutermost)
                .map(Row::text)
                .toList();
    long stamped =
        entries.stream()
            .filter(
                entry ->
                    isStamped(entry, vocabulary)
                        || (isTitled && BARE_VERSION.matcher(entry).lookingAt()))
            .count();
    long changes =
        rows.stream().filter(row -> vocabulary.words("past-work").occurIn(row.prose())).count();
    boolean hasStamps =
        stamped >= (isTitled && !section.children().isEmpty() ? 2 : MIN_ENTRIES)
            && 2 * stamped >= entries.size();
    boolean tellsOfWork = changes >= MIN_ENTRIES && (isTitled ? 3 : 2) * changes >= rows.size();
    boolean isLog =
        isTitled
            ? hasStamps || tellsOfWork
            : hasStamps && (tellsOfWork || (!section.children().isEmpty() && changes >= 2));
    if (!isLog) {
      return Optional.empty();
    }
    long orders =
        rows.stream()
            .filter(row -> vocabulary.words("standing-order").occurIn(row.prose()))
            .count();
    return Optional.of(new WorkLog(section, isTitled && hasStamps && 10 * orders <= rows.size()))
        .filter(log -> 3 * orders <= rows.size());
  }

  private static boolean isOutermost(Row row) {
    return row.first().lead().filter(lead -> lead.kind() == Passage.Kind.ITEM).isEmpty();
  }

  private static boolean isStamped(String entry, Vocabulary vocabulary) {
    return STAMP.matcher(entry).lookingAt()
        || Dates.latestIn(entry.substring(0, Math.min(OPENING, entry.length())), vocabulary)
            .isPresent();
  }
}
