package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells which one folder, if any, a section is wholly about. */
@API(status = INTERNAL)
public final class SectionFolder {
  private static final int MIN_PATHS = 2;
  private static final int LINES_PER_PATH = 20;
  private static final WordList BELONGING = new WordList("belonging");
  private static final WordList INTO = new WordList("belonging-into");
  private static final WordList BELONGING_AFTER = new WordList("belonging-after");

  /** How many characters from a folder its verb may stand. */
  private static final int NEAR = 75;

  /** Folders that hold a whole project's work, or that no agent works in. */
  private static final Set<String> TOO_GENERAL =
      Set.of(
          "src",
          "lib",
          "app",
          "source",
          "sources",
          "packages",
          "apps",
          "crates",
          "pkg",
          "internal",
          "scripts",
          "bin",
          "test",
          "tests",
          "docs",
          "doc",
          "main",
          "java",
          "examples",
          "tools",
          "config");

  private SectionFolder() {}

  /** The folder that the heading names and that all the section's paths lie in. */
  public static Optional<String> of(Section section, InstructionFile file, Workspace workspace) {
    FileTree tree = workspace.tree();
    List<String> paths = pathsIn(section, file, tree);
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    String common =
        tree.nearestFolder(paths.stream().reduce(RepoPaths::commonFolder).orElseThrow());
    // A word of the heading may be a folder's name by chance, and a long section needs more to
    // show.
    int needed = file.source().linesIn(section.span()) / LINES_PER_PATH;
    return RepoPaths.upFrom(common).stream()
        .takeWhile(folder -> !folder.equals(file.folder()))
        .filter(
            folder ->
                RepoPaths.isWithin(folder, file.folder()) && canHoldInstructions(folder, workspace))
        .filter(
            folder ->
                isWrittenIn(section.title(), RepoPaths.below(file.folder(), folder))
                    || (isNamedIn(section.title(), folder)
                        && paths.size() >= needed
                        && paths.size()
                            >= (workspace.project().isPackage(folder) ? MIN_PATHS : 2 * MIN_PATHS)))
        .findFirst()
        .filter(
            folder ->
                !sendsWorkTo(
                    folder, file.source().text(section.introduction()), section.vocabulary()));
  }

  static List<String> pathsIn(Section section, InstructionFile file, FileTree tree) {
    List<Mention> mentions =
        Sorted.within(Mentions.in(file.document()), Mention::span, section.span());
    return Stream.concat(
            mentions.stream().map(mention -> RepoPaths.join(mention.folder(), mention.path())),
            Sorted.within(Commands.in(file.document()), Command::span, section.span()).stream()
                .map(Command::folder))
        .flatMap(path -> RepoPaths.resolve(file.folder(), path).stream())
        .filter(
            path ->
                !path.equals(file.folder())
                    && tree.exists(path)
                    && (tree.isFolder(path) || !RepoPaths.parent(path).equals(file.folder())))
        .toList();
  }

  /** An agent must know what belongs in a folder before it goes there. */
  static boolean sendsWorkTo(String folder, String text, Vocabulary vocabulary) {
    String written = "`" + folder + "/`";
    for (int at = text.indexOf(written); at >= 0; at = text.indexOf(written, at + 1)) {
      String[] clauses = text.substring(Math.max(0, at - NEAR), at).split("[.。`\\n]", -1);
      String before = clauses[clauses.length - 1].strip();
      int end = at + written.length();
      String after = text.substring(end, Math.min(text.length(), end + NEAR)).strip();
      if ((BELONGING.in(vocabulary).occurIn(before) && INTO.in(vocabulary).closes(before))
          || BELONGING_AFTER.in(vocabulary).opens(after)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isWrittenIn(String title, String folder) {
    return Stream.of(title.split("[\\s`()*:,]"))
        .anyMatch(
            word -> word.equals(folder + "/") || (word.equals(folder) && folder.contains("/")));
  }

  private static boolean isNamedIn(String title, String folder) {
    List<String> name = Words.split(RepoPaths.name(folder));
    return !name.isEmpty() && Collections.indexOfSubList(Words.split(title), name) >= 0;
  }

  static boolean canHoldInstructions(String folder, Workspace workspace) {
    return !TOO_GENERAL.contains(RepoPaths.name(folder))
        && workspace.tree().filesUnder(folder).stream().anyMatch(path -> !path.endsWith(".md"))
        && !("/" + folder).contains("/.")
        && WritablePaths.isWritable(RepoPaths.join(folder, "AGENTS.md"), workspace);
  }
}
