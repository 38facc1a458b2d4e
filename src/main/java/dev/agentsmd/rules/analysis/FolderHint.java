package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells which folder a section's headings point to, where {@link SectionFolder} is not sure. */
@API(status = INTERNAL)
public final class FolderHint {
  private static final int MIN_SUBHEADINGS = 2;

  /** In a longer heading, the name of a package may be a mere word. */
  private static final int MAX_TITLE_WORDS = 3;

  private FolderHint() {}

  /** The folder that the headings name, if four in five of the section's paths lie there. */
  public static Optional<String> of(Section section, InstructionFile file, Workspace workspace) {
    FileTree tree = workspace.tree();
    return named(section, workspace).stream()
        .flatMap(path -> RepoPaths.upFrom(tree.nearestFolder(path)).stream())
        .filter(folder -> !folder.isEmpty() && SectionFolder.canHoldInstructions(folder, workspace))
        .filter(folder -> holdsMost(folder, SectionFolder.pathsIn(section, file, tree)))
        .findFirst()
        .filter(folder -> !isTheProject(folder, tree) && !drawsATree(section, file))
        .filter(
            folder ->
                !SectionFolder.sendsWorkTo(
                    folder, file.source().text(section.introduction()), section.vocabulary()));
  }

  private static Optional<String> named(Section section, Workspace workspace) {
    FileTree tree = workspace.tree();
    List<String> below =
        section.children().stream().flatMap(child -> pathIn(child, tree).stream()).toList();
    boolean subheadingsAgree =
        below.size() >= MIN_SUBHEADINGS && 3 * below.size() > 2 * section.children().size();
    return pathIn(section, tree)
        .or(() -> below.stream().filter(path -> subheadingsAgree).reduce(RepoPaths::commonFolder))
        .or(() -> packageIn(section, workspace));
  }

  private static Optional<String> pathIn(Section section, FileTree tree) {
    return Stream.of(section.title().split("[\\s`()（）*:,]"))
        .filter(word -> word.indexOf('/') > 0)
        .flatMap(word -> RepoPaths.resolve("", word).stream())
        .filter(tree::exists)
        .reduce(RepoPaths::commonFolder);
  }

  /** As "Frontend conventions" names a package {@code frontend}. */
  private static Optional<String> packageIn(Section section, Workspace workspace) {
    List<String> packages =
        Words.split(section.title()).stream()
            .filter(word -> workspace.tree().isFolder(word) && workspace.project().isPackage(word))
            .toList();
    return packages.stream()
        .filter(name -> packages.size() == 1 && Phrasing.size(section.title()) <= MAX_TITLE_WORDS)
        .findFirst();
  }

  private static boolean holdsMost(String folder, List<String> paths) {
    return 5 * paths.stream().filter(path -> RepoPaths.isWithin(path, folder)).count()
        >= 4L * paths.size();
  }

  /** Nearly every task touches a folder that holds most of the files, or all the sources. */
  private static boolean isTheProject(String folder, FileTree tree) {
    int files = tree.filesUnder(folder).size();
    return 3 * files > 2 * tree.filesUnder("").size()
        || (folder.startsWith("src/") && files == tree.filesUnder("src").size());
  }

  /** A map helps to find the folder, so it is of no use inside it. */
  private static boolean drawsATree(Section section, InstructionFile file) {
    return Sorted.within(file.document().codeBlocks(), CodeBlock::span, section.span()).stream()
        .anyMatch(DrawnTree::isDrawn);
  }
}
