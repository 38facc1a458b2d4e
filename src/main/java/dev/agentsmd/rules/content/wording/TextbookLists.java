package dev.agentsmd.rules.content.wording;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds lists and tables that spell out a convention which every agent knows. */
@API(status = INTERNAL)
public final class TextbookLists {
  private static final int MAX_WORDS = 9;
  private static final int MIN_NAMING_ROWS = 2;
  private static final Pattern TERM =
      Pattern.compile("[^\\p{L}]{0,12}+([A-Za-z]{2,12}+)(?![/.\\w]|-\\w|\\([a-z])");

  private static final List<Convention> CONVENTIONS =
      List.of(
          new Convention(
              "Conventional Commits",
              5,
              Words.of("conventional commit*"),
              Words.of("feat, fix, docs, style, refactor, perf, test, build, ci, chore, revert")),
          new Convention(
              "Semantic Versioning",
              3,
              Words.of("semantic version*, semver"),
              Words.of("major, minor, patch")),
          new Convention(
              "the TDD cycle", 3, Words.of("tdd, test driven"), Words.of("red, green, refactor")),
          new Convention(
              "Arrange-Act-Assert",
              3,
              Words.of("aaa, arrange act assert"),
              Words.of("arrange, act, assert")));

  /** A convention, with the terms that open the entries of a list which explains it. */
  private record Convention(String title, int minTerms, Words names, Words terms) {}

  /** A row, or a line of a code block, that opens with a term and says little about it. */
  private record Entry(String term, Span span) {}

  private TextbookLists() {}

  public static Stream<Finding> in(InstructionFile file, Workspace workspace, RuleInfo info) {
    List<Entry> entries = entriesIn(file.document());
    return Stream.concat(
        CONVENTIONS.stream().flatMap(each -> explanations(each, entries, file, info)),
        namingTables(file, workspace, info));
  }

  private static List<Entry> entriesIn(Document document) {
    Stream<Entry> rows =
        Row.in(document).stream()
            .filter(row -> row.isListed() && row.standsAlone() && row.codes().size() <= 2)
            .filter(row -> row.codes().stream().allMatch(code -> isOnlyAnExample(code, row)))
            .flatMap(row -> entry(row.text(), row.prose(), row.span()).stream());
    Stream<Entry> lines =
        document.codeBlocks().stream()
            .filter(block -> Set.of("", "text", "txt").contains(block.language()))
            .flatMap(block -> block.lines().stream())
            .flatMap(line -> entry(line.text(), line.text(), line.span()).stream());
    return Stream.concat(rows, lines).sorted(comparingInt(entry -> entry.span.start())).toList();
  }

  /** Code that does not start with the term is the project's own, such as a command to run. */
  private static boolean isOnlyAnExample(Token code, Row row) {
    return termOf(code.text()).equals(termOf(row.text()));
  }

  private static Optional<Entry> entry(String text, String prose, Span span) {
    return termOf(text)
        .filter(term -> Phrasing.size(prose) <= MAX_WORDS)
        .map(term -> new Entry(term, span));
  }

  private static Optional<String> termOf(String text) {
    Matcher term = TERM.matcher(text);
    return term.lookingAt()
        ? Optional.of(term.group(1).toLowerCase(Locale.ROOT))
        : Optional.empty();
  }

  private static Stream<Finding> explanations(
      Convention convention, List<Entry> entries, InstructionFile file, RuleInfo info) {
    List<Entry> own = entries.stream().filter(entry -> convention.terms.has(entry.term)).toList();
    List<Span> lists =
        Adjacency.of(file.source(), own, Entry::span).stream()
            .filter(run -> run.stream().map(Entry::term).distinct().count() >= convention.minTerms)
            .map(run -> Adjacency.span(run, Entry::span))
            .toList();
    return lists.stream()
        .limit(FileRule.MAX_FINDINGS)
        .map(
            span ->
                info.at(
                        file,
                        span,
                        "This spells out "
                            + convention.title
                            + ", which agents know. The name is enough.")
                    .withFix(deletion(convention, span, file)));
  }

  /** None where the list is all that tells of the convention. */
  private static Optional<Fix> deletion(Convention convention, Span span, InstructionFile file) {
    Fix fix = LineRemoval.deleting(file, List.of(span));
    boolean staysNamed =
        file.document().passages().stream()
            .filter(
                passage ->
                    passage.kind() != Passage.Kind.HEADING
                        && !passage.prose().strip().matches("(?s).*[:：]"))
            .anyMatch(
                passage ->
                    !span.contains(passage.span()) && convention.names.occurIn(passage.prose()));
    return staysNamed ? Optional.of(fix) : Optional.empty();
  }

  private static Stream<Finding> namingTables(
      InstructionFile file, Workspace workspace, RuleInfo info) {
    List<Row> rows =
        Row.in(file.document()).stream()
            .filter(row -> row.first().kind() == Passage.Kind.CELL)
            .filter(row -> NativeCasing.isAllThatIsSaid(row.text(), row.first(), workspace))
            .toList();
    return Adjacency.of(file.source(), rows, Row::span).stream()
        .filter(run -> run.size() >= MIN_NAMING_ROWS)
        .map(run -> Adjacency.span(run, Row::span))
        .map(
            span ->
                info.at(
                        file,
                        span,
                        "These rows are the language's own naming, which agents follow unasked.")
                    .withFix(LineRemoval.deleting(file, List.of(span))));
  }
}
