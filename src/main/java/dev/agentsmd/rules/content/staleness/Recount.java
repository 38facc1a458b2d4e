package dev.agentsmd.rules.content.staleness;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.analysis.CountClaim;
import dev.agentsmd.rules.analysis.FolderContents;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.WordList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What the tree holds of the things that a text counts in a folder which it names. */
@API(status = INTERNAL)
public record Recount(String folder, long number) {
  private static final WordList FILES = new WordList("count-files");
  private static final double TOLERANCE = 0.15;
  private static final int MIN_DIFFERENCE = 3;

  /** Empty unless every way of counting puts the figure well off. */
  public static Optional<Recount> refuting(CountClaim count, InstructionFile file, FileTree tree) {
    return folderOf(count, file, tree).flatMap(folder -> refuting(count, folder, file, tree));
  }

  private static Optional<Recount> refuting(
      CountClaim count, String folder, InstructionFile file, FileTree tree) {
    // A word between the figure and the noun may pick out some of them.
    String counted =
        count
            .phrase()
            .text()
            .replaceAll("[\\d,.~+]", "")
            .strip()
            .toLowerCase(Locale.ROOT)
            .split(" ", 2)[0];
    String name = RepoPaths.name(folder).toLowerCase(Locale.ROOT);
    boolean countsFiles = FILES.in(count.block().vocabulary()).occurIn(counted);
    if (!countsFiles && !name.equals(counted) && !name.equals(counted + "s")) {
      return Optional.empty();
    }
    long fewest =
        FolderContents.of(folder, tree).stream()
            .collect(groupingBy(path -> FolderContents.kindOf(path, tree), counting()))
            .values()
            .stream()
            .max(Long::compare)
            .orElse(0L);
    long most = tree.filesUnder(folder).size();
    double margin = Math.max(MIN_DIFFERENCE, count.number() * TOLERANCE * (count.exact() ? 1 : 2));
    boolean isAMinimum = file.source().text(count.figure()).endsWith("+");
    if (!isAMinimum && fewest >= count.number() + margin) {
      return Optional.of(new Recount(folder, fewest));
    }
    // One file may define many routes or tests.
    return countsFiles && most <= count.number() - margin
        ? Optional.of(new Recount(folder, most))
        : Optional.empty();
  }

  private static Optional<String> folderOf(CountClaim count, InstructionFile file, FileTree tree) {
    Span line = file.source().lineAround(count.figure().start());
    List<String> written =
        count.block() instanceof CodeBlock code
            ? DrawnTree.nodes(code).stream()
                .filter(node -> line.contains(node.name().span()))
                .map(node -> String.join("/", node.parents()) + "/" + node.name().text())
                .toList()
            : file.document().passages().stream()
                .filter(passage -> passage.span().overlaps(line))
                .flatMap(passage -> passage.codes().stream())
                .filter(code -> line.contains(code.span()))
                .map(Token::text)
                .toList();
    if (written.size() != 1) {
      return Optional.empty();
    }
    List<String> segments = RepoPaths.segments(written.get(0));
    // A drawn tree may start at the checkout's own folder.
    return Stream.of(0, count.block() instanceof CodeBlock ? 1 : 0)
        .filter(from -> from < segments.size())
        .map(from -> String.join("/", segments.subList(from, segments.size())))
        .flatMap(path -> Stream.of(RepoPaths.join(file.folder(), path), path))
        .filter(tree::isFolder)
        .findFirst();
  }
}
