package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A list or a table that tracks how far some work has come. */
@API(status = INTERNAL)
public record StatusList(List<Row> rows) {
  private static final int MIN_ROWS = 3;
  private static final Pattern BOX = Pattern.compile("\\[[ xX]]");
  private static final Pattern TICK = Pattern.compile("[✅✔✓☑]|^\\[[xX]]");
  private static final Pattern MARK = Pattern.compile("[✅✔✓☑🚧⏳🔄⬜🔲]|\\b\\d{1,3} ?%");

  public static List<StatusList> in(Document document) {
    List<Row> marked =
        Row.in(document).stream().filter(row -> row.isListed() && isMarked(row)).toList();
    return Adjacency.of(document.source(), marked, Row::span).stream()
        .filter(run -> run.size() >= MIN_ROWS)
        .map(StatusList::new)
        .filter(StatusList::tracksWork)
        .toList();
  }

  /** Whether a heading says that its own work is finished, as in "Phase 2 (done)". */
  public static boolean isFinished(Section section) {
    Vocabulary vocabulary = section.vocabulary();
    String title = section.title();
    String[] parts = title.split("[(（\\[✅—–]| - ");
    String last = parts.length > 1 ? parts[parts.length - 1] : "";
    boolean endsAsDone =
        vocabulary.words("work-done").occurIn(last)
            && Phrasing.size(last, vocabulary.words("work-done")) == 0;
    return (endsAsDone && Phrasing.size(parts[0]) > 0)
        || (isPhase(title, vocabulary) && TICK.matcher(title).find());
  }

  private static boolean isMarked(Row row) {
    String prose = row.prose();
    Vocabulary vocabulary = row.first().vocabulary();
    return BOX.matcher(prose).lookingAt()
        || MARK.matcher(prose).find()
        || (isPhase(prose, vocabulary) && statesProgress(row));
  }

  private static boolean isPhase(String text, Vocabulary vocabulary) {
    return text.substring(0, Math.min(20, text.length())).chars().anyMatch(Character::isDigit)
        && Phrasing.opensWith(vocabulary.words("work-phase"), text);
  }

  private static boolean statesProgress(Row row) {
    Vocabulary vocabulary = row.first().vocabulary();
    return vocabulary.words("work-done").occurIn(row.prose())
        || vocabulary.words("work-open").occurIn(row.prose());
  }

  /** Ticks also mark what is allowed, and boxes what to check each time. */
  private boolean tracksWork() {
    Passage first = rows.get(0).first();
    Vocabulary vocabulary = first.vocabulary();
    String title =
        first.section().title() + " " + first.lead().map(Passage::closingProse).orElse("");
    if (vocabulary.words("standing-list").occurIn(title)
        || most(row -> vocabulary.words("standing-order").occurIn(row.prose()))) {
      return false;
    }
    // Several ticks to a row make a table of what is supported.
    if (most(row -> TICK.matcher(row.prose()).results().count() > 2)) {
      return false;
    }
    boolean isTitled = vocabulary.words("status-title").occurIn(title);
    return most(row -> row.prose().regionMatches(true, 0, "[x]", 0, 3))
        || (isTitled && most(row -> TICK.matcher(row.prose()).find()))
        || most(
            row ->
                statesProgress(row)
                    && !BOX.matcher(row.prose()).lookingAt()
                    && (isTitled
                        || isPhase(row.prose(), vocabulary)
                        || first.kind() == Passage.Kind.CELL));
  }

  private boolean most(Predicate<Row> test) {
    return 2 * rows.stream().filter(test).count() > rows.size();
  }

  public Span span() {
    return Adjacency.span(rows, Row::span);
  }
}
