package dev.agentsmd.rules.placement;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** All that an agent can reach at the head: the instruction files and the documents they name. */
final class ReachableText {
  private static final int STEM = 5;
  private static final WordList COMMON = new WordList("prohibition-filler");

  private final Set<String> newLines = new HashSet<>();
  private final List<Set<String>> passages = new ArrayList<>();
  private final List<Command> commands = new ArrayList<>();

  ReachableText(Workspace head, Workspace base) {
    List<String> paths =
        head.files().stream()
            .flatMap(ReachableText::itselfAndWhatItNames)
            .filter(head.tree()::isFile)
            .filter(path -> path.endsWith(".md") || head.instructions().at(path).isPresent())
            .distinct()
            .toList();
    head.snapshot().prefetch(paths);
    base.snapshot().prefetch(paths);
    for (String path : paths) {
      head.document(path).ifPresent(document -> add(document, base.document(path)));
    }
  }

  private static Stream<String> itselfAndWhatItNames(InstructionFile file) {
    List<String> paths = new ArrayList<>(List.of(file.path()));
    file.document().links().forEach(link -> link.targetFrom(file.path()).ifPresent(paths::add));
    for (Mention mention : Mentions.in(file.document())) {
      paths.add(mention.path());
      paths.add(RepoPaths.join(file.directory(), mention.path()));
    }
    return paths.stream();
  }

  private void add(Document document, Optional<Document> before) {
    Set<String> old = before.map(ReachableText::linesOf).orElse(Set.of());
    linesOf(document).stream().filter(line -> !old.contains(line)).forEach(newLines::add);
    document
        .passages()
        .forEach(passage -> passages.add(stems(passage.text(), document.vocabulary())));
    commands.addAll(Commands.in(document));
  }

  /** The lines that are long enough to be known again elsewhere. */
  static Set<String> linesOf(Document document) {
    return document
        .source()
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.length() > 8)
        .collect(toSet());
  }

  /** Whether the change put this line into a file that lacked it. */
  boolean gained(String line) {
    return newLines.contains(line);
  }

  /** A reworded rule keeps half of its telling words in one passage. */
  boolean says(String sentence, Vocabulary vocabulary) {
    Set<String> words = stems(sentence, vocabulary);
    return words.size() < 2
        || passages.stream()
            .mapToLong(passage -> words.stream().filter(passage::contains).count())
            .anyMatch(shared -> 2 * shared >= Math.max(3, words.size()));
  }

  boolean runs(Command command) {
    String start =
        command.words().stream()
            .limit(3)
            .map(Token::text)
            .takeWhile(word -> !word.startsWith("-"))
            .collect(joining(" "));
    return commands.stream().anyMatch(other -> other.text().contains(start));
  }

  boolean runsAnyCheck() {
    return commands.stream().anyMatch(EssentialText::isVerification);
  }

  private static Set<String> stems(String text, Vocabulary vocabulary) {
    return Words.split(text).stream()
        .filter(word -> !COMMON.in(vocabulary).has(word))
        .map(word -> word.substring(0, Math.min(STEM, word.length())))
        .collect(toSet());
  }
}
