package dev.agentsmd.rules.placement;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Source;
import dev.agentsmd.document.Token;
import dev.agentsmd.document.Words;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Essentials;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Flags prohibitions and commands that a change dropped while it moved or condensed the text around
 * them.
 */
final class LostInstruction implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("lost-instruction", Severity.WARNING, Question.COMPLETENESS);
  private static final int MIN_LINES = 5;
  private static final int MAX_SOUGHT = 300;

  /** Whoever drops more than this is pruning, and knows it. */
  private static final int MAX_LOST = 6;

  private static final Words COMMON =
      Words.of(
          "never, do, not, dont, must, you, the, a, an, to, in, of, or, and, for, use, is, it, with, on, be, any, this, that, as, are");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return workspace.past().stream()
        .flatMap(
            past -> {
              List<InstructionFile> shrunk =
                  past.workspace().files().stream()
                      .filter(
                          before ->
                              !before.kind().isSkill()
                                  && successor(before, past, workspace)
                                          .map(InstructionFile::lines)
                                          .orElse(0)
                                      <= before.lines() - MIN_LINES)
                      .toList();
              if (shrunk.isEmpty()) {
                return Stream.empty();
              }
              Head head = new Head(workspace, past.workspace());
              return shrunk.stream()
                  .flatMap(
                      before -> judge(before, successor(before, past, workspace), head).stream());
            });
  }

  private static Optional<InstructionFile> successor(
      InstructionFile before, Workspace.Past past, Workspace workspace) {
    return workspace
        .instructions()
        .at(past.change().renames().getOrDefault(before.path(), before.path()));
  }

  private static Optional<Finding> judge(
      InstructionFile before, Optional<InstructionFile> after, Head head) {
    Set<String> had = linesOf(before.source());
    Set<String> has = after.map(file -> linesOf(file.source())).orElse(Set.of());
    List<String> removed = had.stream().filter(line -> !has.contains(line)).toList();
    long arrived = removed.stream().filter(head.newLines::contains).count();
    boolean moved = arrived >= MIN_LINES && 2 * arrived >= removed.size();
    boolean condensed =
        10 * has.size() <= 7 * had.size()
            && has.stream().filter(line -> !had.contains(line)).count() >= MIN_LINES;
    if (!moved && !condensed) {
      return Optional.empty();
    }
    Stream<String> prohibitions =
        before.document().passages().stream()
            .filter(Directives::isAuthorsVoice)
            .flatMap(passage -> passage.sentences().stream())
            .filter(Essentials::isProhibition)
            .limit(MAX_SOUGHT)
            .filter(sentence -> !head.says(sentence.text()))
            .map(sentence -> sentence.text().replaceAll("\\s+", " "));
    // Condensing is meant to drop the commands that a manifest shows, but not the checks.
    Stream<String> commands =
        Commands.in(before.document()).stream()
            .filter(moved ? Essentials::isRunnable : Essentials::isVerification)
            .limit(MAX_SOUGHT)
            .filter(command -> !head.runs(command, moved))
            .map(command -> Quote.code(command.text()));
    List<String> lost = Stream.concat(prohibitions, commands).distinct().toList();
    Optional<InstructionFile> home =
        after
            .filter(file -> file.lines() > 1)
            .or(
                () ->
                    head.workspace.files().stream()
                        .filter(file -> !Collections.disjoint(linesOf(file.source()), removed))
                        .findFirst())
            .or(() -> after);
    return home.filter(file -> !lost.isEmpty() && lost.size() <= MAX_LOST)
        .map(
            file ->
                INFO.on(
                        file.path(),
                        "This change "
                            + (moved ? "moves" : "condenses")
                            + " text of "
                            + Quote.code(before.path())
                            + ", and this is now nowhere: "
                            + Quote.codes(lost.stream().map(text -> text.replace("`", "")).toList())
                            + ".")
                    .withFix(
                        Fix.choice(
                            "Restore it at the end of the file",
                            new Step.Append(
                                file.path(),
                                lost.stream()
                                    .map(text -> "- " + text + "\n")
                                    .collect(joining())))));
  }

  private static Set<String> linesOf(Source source) {
    return source
        .text()
        .lines()
        .map(String::strip)
        .filter(line -> line.length() > 8)
        .collect(toSet());
  }

  /**
   * All that an agent can reach at the head: the instruction files and the documents that they link
   * to or name.
   */
  private static final class Head {
    final Workspace workspace;
    final Set<String> newLines = new HashSet<>();
    private final List<Set<String>> passages = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();

    Head(Workspace workspace, Workspace base) {
      this.workspace = workspace;
      List<String> paths =
          workspace.files().stream()
              .flatMap(
                  file ->
                      Stream.of(
                              Stream.of(file.path()),
                              file.document().links().stream()
                                  .flatMap(link -> link.targetFrom(file.path()).stream()),
                              Mentions.in(file.document()).stream()
                                  .flatMap(
                                      mention ->
                                          Stream.of(
                                              mention.path(),
                                              RepoPaths.join(file.directory(), mention.path()))))
                          .flatMap(each -> each))
              .filter(
                  path ->
                      workspace.tree().isFile(path)
                          && (path.endsWith(".md")
                              || workspace.instructions().at(path).isPresent()))
              .distinct()
              .toList();
      workspace.snapshot().prefetch(paths);
      base.snapshot().prefetch(paths);
      for (String path : paths) {
        workspace
            .document(path)
            .ifPresent(
                document -> {
                  Set<String> old =
                      base.document(path).map(before -> linesOf(before.source())).orElse(Set.of());
                  linesOf(document.source()).stream()
                      .filter(line -> !old.contains(line))
                      .forEach(newLines::add);
                  document.passages().forEach(passage -> passages.add(stems(passage.text())));
                  commands.addAll(Commands.in(document));
                });
      }
    }

    /** A reworded rule keeps half of its telling words in one passage. */
    boolean says(String sentence) {
      Set<String> words = stems(sentence);
      return words.size() < 2
          || passages.stream()
              .anyMatch(
                  passage ->
                      2 * words.stream().filter(passage::contains).count()
                          >= Math.max(3, words.size()));
    }

    boolean runs(Command command, boolean exactly) {
      String start =
          command.words().stream()
              .limit(3)
              .map(Token::text)
              .takeWhile(word -> !word.startsWith("-"))
              .collect(joining(" "));
      return commands.stream()
          .anyMatch(
              other ->
                  other.text().contains(start) || (!exactly && Essentials.isVerification(other)));
    }

    private static Set<String> stems(String text) {
      return Words.split(text).stream()
          .filter(word -> !COMMON.has(word))
          .map(word -> word.substring(0, Math.min(5, word.length())))
          .collect(toSet());
    }
  }
}
