package dev.agentsmd.rules.placement;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags prohibitions and commands that a change dropped while it moved or condensed a file. */
final class LostInstruction implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("lost-instruction", Severity.WARNING, Question.COMPLETENESS);
  private static final int MIN_LINES = 5;
  private static final int MAX_SOUGHT = 300;

  /** Whoever drops more than this is pruning, and knows it. */
  private static final int MAX_LOST = 6;

  /** A file of the base, and what it has become. */
  private record Shrunk(InstructionFile before, Optional<InstructionFile> after) {}

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    List<Shrunk> files = workspace.past().map(past -> shrunk(past, workspace)).orElse(List.of());
    if (files.isEmpty()) {
      return Stream.empty();
    }
    ReachableText reach = new ReachableText(workspace, workspace.past().orElseThrow().workspace());
    return files.stream().flatMap(file -> judge(file, reach, workspace).stream());
  }

  private static List<Shrunk> shrunk(Workspace.Past past, Workspace workspace) {
    List<Shrunk> shrunk = new ArrayList<>();
    for (InstructionFile before : past.workspace().files()) {
      String pathNow = past.change().renames().getOrDefault(before.path(), before.path());
      Optional<InstructionFile> after = workspace.instructions().at(pathNow);
      int linesLost = before.lines() - after.map(InstructionFile::lines).orElse(0);
      if (linesLost >= MIN_LINES && !before.kind().isOnDemand()) {
        shrunk.add(new Shrunk(before, after));
      }
    }
    return shrunk;
  }

  private static Optional<Finding> judge(Shrunk file, ReachableText reach, Workspace workspace) {
    Document before = file.before().document();
    Set<String> had = ReachableText.linesOf(before);
    Set<String> has =
        file.after().map(after -> ReachableText.linesOf(after.document())).orElse(Set.of());
    List<String> removed = had.stream().filter(line -> !has.contains(line)).toList();
    long arrived = removed.stream().filter(reach::gained).count();
    long rewritten = has.stream().filter(line -> !had.contains(line)).count();
    boolean moved = arrived >= MIN_LINES && 2 * arrived >= removed.size();
    boolean condensed = rewritten >= MIN_LINES && 10 * has.size() <= 7 * had.size();
    if (!moved && !condensed) {
      return Optional.empty();
    }
    List<String> lost =
        Stream.concat(lostProhibitions(before, reach), lostCommands(before, reach, moved))
            .distinct()
            .toList();
    if (lost.isEmpty() || lost.size() > MAX_LOST) {
      return Optional.empty();
    }
    String message =
        Quote.fill(
            "This change "
                + (moved ? "moves" : "condenses")
                + " text of {}, and this is now nowhere: {}.",
            file.before().path(),
            lost.stream().map(text -> text.replace("`", "")).toList());
    return heir(file, removed, workspace)
        .map(heir -> INFO.on(heir.path(), message).withFix(restoring(lost, heir)));
  }

  private static Stream<String> lostProhibitions(Document before, ReachableText reach) {
    return before.passages().stream()
        .filter(Directives::isAuthorsVoice)
        .flatMap(passage -> passage.sentences().stream())
        .filter(EssentialText::isProhibition)
        .limit(MAX_SOUGHT)
        .filter(sentence -> !reach.says(sentence.text(), before.vocabulary()))
        .map(sentence -> sentence.text().replaceAll("\\s+", " "));
  }

  /** Condensing is meant to drop the commands that a manifest shows, but not every check. */
  private static Stream<String> lostCommands(Document before, ReachableText reach, boolean moved) {
    if (!moved && reach.runsAnyCheck()) {
      return Stream.empty();
    }
    return Commands.in(before).stream()
        .filter(moved ? EssentialText::isRunnable : EssentialText::isVerification)
        .limit(MAX_SOUGHT)
        .filter(command -> !reach.runs(command))
        .map(command -> Quote.code(command.text()));
  }

  /** The file itself, or where its text went if no more than a shim is left. */
  private static Optional<InstructionFile> heir(
      Shrunk file, List<String> removed, Workspace workspace) {
    Stream<InstructionFile> takers =
        workspace.files().stream()
            .filter(
                other -> !Collections.disjoint(ReachableText.linesOf(other.document()), removed));
    return file.after().filter(after -> after.lines() > 1).or(takers::findFirst).or(file::after);
  }

  private static Fix restoring(List<String> lost, InstructionFile file) {
    String items = lost.stream().map(text -> "- " + text + "\n").collect(joining());
    return Fix.choice("Restore it at the end of the file", new Step.Append(file.path(), items));
  }
}
