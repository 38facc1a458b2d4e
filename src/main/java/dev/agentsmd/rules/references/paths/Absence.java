package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.History;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * What is known about a path that is not there.
 *
 * @param evidence the rest of a sentence that starts with the path
 * @param successor the path, from the root, that was probably meant
 * @param certain whether the successor is a fact and not a likelihood
 * @param corroborated whether more speaks for a fault than that the path is missing: it was there,
 *     or something much like it is
 */
@API(status = INTERNAL)
public record Absence(
    String evidence, Optional<String> successor, boolean certain, boolean corroborated) {
  private static final int SHORT_ID = 7;

  /** The path was in the base of this change. */
  public static Absence leftBy(Workspace.Past past, String oldPath) {
    Optional<String> now = past.change().movedTo(oldPath);
    return new Absence(
        now.map(path -> Quote.fill("was renamed to {}.", path))
            .orElse("is removed by this change."),
        now,
        true,
        true);
  }

  /** The path was in an earlier commit. */
  static Absence after(History.Removal removal, FileTree tree, String path) {
    Optional<String> when = removal.commit().map(id -> " in " + id.substring(0, SHORT_ID) + ".");
    if (removal.successor().isPresent()) {
      String now = removal.successor().get();
      // Files that went to a folder of another name may have joined others there.
      boolean certain = tree.isFile(now) || RepoPaths.name(now).equals(RepoPaths.name(path));
      return new Absence(
          Quote.fill("was renamed to {}", now) + when.orElse("."), Optional.of(now), certain, true);
    }
    Absence guess = of(tree, path, when.map("was deleted"::concat).orElse("no longer exists."));
    return new Absence(guess.evidence, guess.successor, false, true);
  }

  public static Optional<Absence> ofCase(FileTree tree, String path) {
    List<String> matches =
        tree.namedIgnoringCase(RepoPaths.name(path)).stream()
            .filter(path::equalsIgnoreCase)
            .toList();
    return matches.size() == 1
        ? Optional.of(
            new Absence(
                Quote.fill("is tracked as {}.", matches.get(0)),
                Optional.of(matches.get(0)),
                true,
                true))
        : Optional.empty();
  }

  /** The path is a real one with something else before it, or that leads from another folder. */
  public static Absence misplaced(String evidence, String realPath) {
    return new Absence(
        evidence + Quote.fill(" It is at {}.", realPath), Optional.of(realPath), false, true);
  }

  public static Absence of(FileTree tree, String path) {
    return of(tree, path, "does not exist.");
  }

  private static Absence of(FileTree tree, String path, String fact) {
    String name = RepoPaths.name(path);
    String prefix =
        RepoPaths.join(
            RepoPaths.parent(path),
            name.indexOf('.', 1) < 0 ? name : name.substring(0, name.indexOf('.', 1)));
    List<String> akin =
        name.contains(".") && !PathShape.hasFileExtension(name)
            ? List.of()
            : tree.isFolder(prefix)
                ? List.of(prefix + "/")
                : tree.startingWith(prefix + ".").stream().limit(2).toList();
    List<String> namesakes = tree.named(name);
    boolean movedIntoFolder = namesakes.size() == 1 && RepoPaths.isWithin(namesakes.get(0), prefix);
    if (movedIntoFolder
        || (akin.isEmpty()
            && namesakes.size() == 1
            && sharesMoreThanAName(path, namesakes.get(0)))) {
      return new Absence(
          fact
              + " The only "
              + (tree.isFolder(namesakes.get(0)) ? "folder" : "file")
              + Quote.fill(" of that name is {}.", namesakes.get(0)),
          Optional.of(namesakes.get(0)),
          false,
          true);
    }
    return new Absence(
        fact + (akin.isEmpty() ? "" : Quote.fill(" Nearest: {}.", akin)),
        Optional.empty(),
        false,
        isRespelled(path, akin));
  }

  /** A source file has become a folder, or has another extension. Its test is not the file. */
  private static boolean isRespelled(String path, List<String> akin) {
    String stem = path.substring(0, path.length() - RepoPaths.extension(path).length());
    return PathShape.isSourceCode(path)
        && akin.stream()
            .anyMatch(
                other -> other.endsWith("/") || other.equals(stem + RepoPaths.extension(other)));
  }

  /** Two files called index.ts have nothing to do with each other, unless their folders say so. */
  private static boolean sharesMoreThanAName(String path, String other) {
    List<String> folders = RepoPaths.segments(RepoPaths.parent(path));
    List<String> otherFolders = RepoPaths.segments(RepoPaths.parent(other));
    boolean distinctive =
        RepoPaths.name(path).matches("[^.]*(?:[a-z][A-Z]|[A-Za-z0-9][_-][A-Za-z0-9]).*");
    return distinctive
        || (PathShape.hasFileExtension(path)
            && (otherFolders.containsAll(folders)
                || (otherFolders.size() > 1 && folders.containsAll(otherFolders))
                || RepoPaths.name(RepoPaths.parent(path))
                    .equals(RepoPaths.name(RepoPaths.parent(other)))))
        || (!folders.isEmpty() && otherFolders.containsAll(folders));
  }

  /** The fix, given how the successor is to be written. */
  public Optional<Fix> fix(InstructionFile file, Span span, UnaryOperator<String> spelling) {
    // A name that would end the code span or link around it cannot be put there as it is.
    return successor
        .map(spelling)
        .filter(text -> text.chars().noneMatch(c -> c < ' ' || "`|<>".indexOf(c) >= 0))
        .map(text -> Fix.replace(certain, file, span, text));
  }
}
