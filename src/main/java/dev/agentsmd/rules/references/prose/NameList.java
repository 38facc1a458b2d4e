package dev.agentsmd.rules.references.prose;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Passage;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.WordList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Names that a document lists side by side: one level of a drawn tree, the rows of a list or table,
 * or the code spans of one passage.
 *
 * @param parent the name that they are drawn under; empty elsewhere
 */
@API(status = INTERNAL)
public record NameList(List<Token> names, String parent, Block block) {
  public static final int MIN_NAMES = 4;

  private static final WordList SELECTION = new WordList("list-selection");
  private static final Pattern ELLIPSIS = Pattern.compile("\\.\\.\\.|…|\\*");
  private static final List<String> UNWRITTEN =
      List.of("", ".md", ".ts", ".tsx", ".js", ".py", ".go", ".rs");
  private static final int MAX_NAMESAKES = 50;

  /** Those that do not say that they are a selection. */
  public static Stream<NameList> in(Document document) {
    return Stream.of(
            document.codeBlocks().stream().filter(DrawnTree::isDrawn).flatMap(NameList::levels),
            rows(document),
            document.passages().stream().map(passage -> new NameList(passage.codes(), "", passage)))
        .flatMap(rosters -> rosters)
        .filter(roster -> roster.names.size() >= MIN_NAMES && !roster.isASelection());
  }

  private static Stream<NameList> levels(CodeBlock block) {
    return DrawnTree.nodes(block).stream()
        .collect(groupingBy(DrawnTree.Node::parents, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(
            level ->
                new NameList(
                    level.getValue().stream().map(DrawnTree.Node::name).toList(),
                    level.getKey().isEmpty() ? "" : level.getKey().get(level.getKey().size() - 1),
                    block));
  }

  private static Stream<NameList> rows(Document document) {
    return Row.in(document).stream()
        .filter(row -> row.isListed() && !row.codes().isEmpty())
        .collect(
            groupingBy(
                row -> List.of(row.first().section(), row.first().lead()),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .map(
            rows ->
                new NameList(
                    rows.stream().map(row -> row.codes().get(0)).toList(),
                    "",
                    rows.get(0).first()));
  }

  private boolean isASelection() {
    String context =
        block.section().title()
            + " "
            + block.lead().map(Passage::closingProse).orElse("")
            + (block instanceof Passage passage
                ? " " + passage.column() + " " + passage.prose()
                : "");
    return SELECTION.in(block.vocabulary()).occurIn(context)
        || context.contains("...")
        || context.contains("…")
        || names.stream().anyMatch(name -> ELLIPSIS.matcher(name.text()).find());
  }

  /** The paths that the names stand for, if one folder and no other holds most of them. */
  public List<String> members(FileTree tree) {
    String drawnUnder = RepoPaths.name(parent.replaceFirst("/$", ""));
    List<List<String>> byFolder =
        names.stream()
            .flatMap(name -> pathsOf(name.text().replaceAll("^\\./|/$", ""), tree))
            .distinct()
            .filter(
                path ->
                    drawnUnder.isEmpty()
                        || RepoPaths.name(RepoPaths.parent(path)).equals(drawnUnder))
            .collect(groupingBy(RepoPaths::parent))
            .values()
            .stream()
            .filter(paths -> paths.size() >= MIN_NAMES && 3 * paths.size() >= 2 * names.size())
            .toList();
    return byFolder.size() == 1 ? byFolder.get(0) : List.of();
  }

  private static Stream<String> pathsOf(String name, FileTree tree) {
    return UNWRITTEN.stream()
        .flatMap(extension -> tree.endingWith(name + extension).stream().limit(MAX_NAMESAKES));
  }
}
