package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A drawn tree, a list or a table that names files and folders of the repository. */
@API(status = INTERNAL)
public record FileListing(Span span, Section section, List<Line> lines) {
  /** A name and what is said of it. */
  public record Line(String name, String remark, Span span) {}

  private static final int MIN_LINES = 10;
  private static final int SHALLOW = 3;
  private static final int TELLING_WORDS = 5;
  private static final int LINES_PER_WARNING = 15;
  private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}_.@/()\\[\\]-]{1,200}");

  /** The name opens its line, or follows a label of a few words. */
  private static final Pattern BEFORE_A_NAME =
      Pattern.compile("(?:[^\\uFFFC:：(（]{1,30}[:：(（])? {0,6}\\uFFFC");

  /** Between the parts of one listing there may be a label. */
  private static final Pattern LABEL =
      Pattern.compile("(?:- )?\\*\\*[^\\n]{1,60}|[^\\n#]{1,60}[:：]|");

  public static List<FileListing> in(InstructionFile file, FileTree tree) {
    return Stream.concat(drawn(file.document()), written(file.document()))
        .filter(listing -> listing.lines.size() >= MIN_LINES && listing.mirrors(tree))
        .toList();
  }

  private static Stream<FileListing> drawn(Document document) {
    return document.codeBlocks().stream()
        .filter(block -> block.lines().size() >= MIN_LINES && DrawnTree.isDrawn(block))
        .map(
            block ->
                new FileListing(
                    block.span(),
                    block.section(),
                    DrawnTree.nodes(block).stream()
                        .map(
                            node -> new Line(node.name().text(), node.remark(), node.name().span()))
                        .toList()));
  }

  private static Stream<FileListing> written(Document document) {
    List<Row> rows = Row.in(document).stream().filter(FileListing::opensWithAName).toList();
    return Adjacency.of(
            document.source(), rows, Row::span, gap -> LABEL.matcher(gap.strip()).matches())
        .stream()
        // A list that names the functions in each file saves reading them.
        .filter(run -> 2 * run.stream().filter(row -> row.codes().size() > 1).count() <= run.size())
        .map(
            run ->
                new FileListing(
                    Adjacency.span(run, Row::span),
                    run.get(0).first().section(),
                    run.stream()
                        .map(row -> new Line(row.codes().get(0).text(), remarkOf(row), row.span()))
                        .toList()))
        // Bare words name skills, packages or tasks, though each may have a folder.
        .filter(
            listing ->
                2 * listing.count(line -> line.name.matches(".*[./].*")) >= listing.lines.size())
        // A list of documents is an index, which sends the reader to the right one.
        .filter(
            listing ->
                2 * listing.count(line -> line.name.matches(".*\\.mdx?")) < listing.lines.size())
        // Files that were picked from deep in the tree save a search.
        .filter(
            listing ->
                2 * listing.count(line -> RepoPaths.segments(line.name).size() > SHALLOW)
                    < listing.lines.size());
  }

  private static boolean opensWithAName(Row row) {
    return row.isListed()
        && !row.first().codes().isEmpty()
        && BEFORE_A_NAME.matcher(row.first().prose()).lookingAt()
        && NAME.matcher(row.codes().get(0).text()).matches();
  }

  private static String remarkOf(Row row) {
    return row.prose()
        + row.codes().stream().skip(1).map(Token::text).collect(joining(" ", " ", ""));
  }

  /** A layout that is prescribed, or lies elsewhere, cannot be had by listing files. */
  private boolean mirrors(FileTree tree) {
    return 3 * count(line -> isIn(tree, line.name)) >= 2L * lines.size();
  }

  private static boolean isIn(FileTree tree, String written) {
    String path = written.split("[, ]", 2)[0].replaceFirst("/$", "");
    return !tree.namedIgnoringCase(RepoPaths.name(path)).isEmpty();
  }

  /** Whether a reader learns little more from it than from the names alone. */
  public boolean saysLittle() {
    Vocabulary vocabulary = section.vocabulary();
    long warnings = count(line -> vocabulary.words("caveat").occurIn(line.remark));
    long telling =
        count(line -> RestatedName.newWords(line.remark, line.name, vocabulary) >= TELLING_WORDS);
    return warnings * LINES_PER_WARNING < lines.size() && 2 * telling <= lines.size();
  }

  private long count(Predicate<Line> test) {
    return lines.stream().filter(test).count();
  }
}
