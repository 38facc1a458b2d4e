package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Compares two files that may be copies of each other. */
final class CopyComparison {
  private static final int MIN_SHARED = 8;

  /** A line that names an agent or its file is expected to differ. */
  private static final Words AGENT_NAMES =
      Words.of(
          """
          claude, codex, gemini, copilot, cursor, windsurf, cline, agents md, ai assistants
          ai agents, coding agents, warp""");

  private static final WordList DECLARATION = new WordList("declaring-a-copy");
  private static final Document.Analysis<Map<String, Integer>> LINES =
      new Document.Analysis<>(CopyComparison::comparedLines);

  private CopyComparison() {}

  /** The words of each line that a copy should have too, with the line's number. */
  private static Map<String, Integer> comparedLines(Document document) {
    Map<String, Integer> lines = new LinkedHashMap<>();
    Source source = document.source();
    for (int number = source.lineAt(document.root().span().start());
        number <= source.lineCount();
        number++) {
      Span line = source.line(number);
      List<String> words = Words.split(source.text(line));
      boolean isTitle = source.text(line).startsWith("# ");
      if (words.size() > 1
          && !isTitle
          && !AGENT_NAMES.occurIn(words)
          && !document.markers().isManaged(line)) {
        lines.putIfAbsent(String.join(" ", words), number);
      }
    }
    return lines;
  }

  /** Whether they are nearly the same, or one says that it is the other's copy. */
  static boolean areCopies(InstructionFile one, InstructionFile other) {
    if (4 * Math.min(one.source().size(), other.source().size())
        < Math.max(one.source().size(), other.source().size())) {
      return false;
    }
    int larger = Math.max(one.document().get(LINES).size(), other.document().get(LINES).size());
    int shared = one.document().get(LINES).size() - linesOnlyIn(one, other).size();
    return shared == larger
        || (shared >= MIN_SHARED && 10 * shared >= 7 * larger)
        || (areDeclaredCopies(one, other) && 10 * shared >= 4 * larger);
  }

  static boolean areDeclaredCopies(InstructionFile one, InstructionFile other) {
    return saysItCopies(one, other) || saysItCopies(other, one);
  }

  private static boolean saysItCopies(InstructionFile file, InstructionFile other) {
    Document document = file.document();
    return Stream.concat(
            document.passages().stream().map(Passage::text),
            document.markers().comments().stream().map(Token::text))
        .anyMatch(
            text ->
                text.contains(RepoPaths.name(other.path()))
                    && DECLARATION.in(document.vocabulary()).occurIn(text));
  }

  /** The numbers of the first file's lines that the second lacks. */
  static List<Integer> linesOnlyIn(InstructionFile one, InstructionFile other) {
    Map<String, Integer> others = other.document().get(LINES);
    return one.document().get(LINES).entrySet().stream()
        .filter(line -> !others.containsKey(line.getKey()))
        .map(Map.Entry::getValue)
        .toList();
  }

  /**
   * The fix that gathers files in their folder's {@code AGENTS.md}. Only Claude and Gemini expand
   * the shims that it leaves.
   */
  static Optional<Fix> merging(String folder, List<InstructionFile> files, Workspace workspace) {
    String target = RepoPaths.join(folder, "AGENTS.md");
    List<InstructionFile> sources =
        files.stream().filter(file -> !file.path().equals(target)).toList();
    boolean possible =
        !sources.isEmpty()
            && !workspace.tree().hasMode(target, Entry.Mode.SYMLINK)
            && sources.stream()
                .allMatch(
                    file ->
                        (file.kind() == Kind.CLAUDE || file.kind() == Kind.GEMINI)
                            && file.slots().size() == 1
                            && !file.document().markers().isGenerated());
    if (!possible) {
      return Optional.empty();
    }
    Step merge = new Step.Merge(target, sources.stream().map(InstructionFile::path).toList());
    return Optional.of(Fix.choice(Quote.fill("Merge into {} and leave an import", target), merge));
  }
}
