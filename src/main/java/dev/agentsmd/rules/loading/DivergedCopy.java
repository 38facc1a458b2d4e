package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.ThirdParty;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags a copy for one agent that has fallen behind the copy for another. */
final class DivergedCopy implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("diverged-copy", Severity.WARNING, Question.LOADING);

  /** Fewer differing lines may be each agent's own. */
  private static final int MIN_MISSING = 3;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (!isCandidate(file)) {
      return Stream.empty();
    }
    return workspace.instructions().slotsFor(file.folder()).stream()
        .filter(slot -> slot.kind().isMain())
        .flatMap(slot -> workspace.instructions().at(slot.path()).stream())
        .distinct()
        .filter(
            other -> isCandidate(other) && !other.equals(file) && isBehind(file, other, workspace))
        .limit(1)
        .map(ahead -> ThirdParty.excuse(finding(file, ahead, workspace), workspace));
  }

  private static boolean isCandidate(InstructionFile file) {
    return file.kind().isMain()
        && file.kind() != Kind.CLAUDE_LOCAL
        && file.kind() != Kind.AGENTS_OVERRIDE
        && !file.document().markers().isGenerated();
  }

  private static boolean isBehind(
      InstructionFile file, InstructionFile other, Workspace workspace) {
    if (file.source().text().equals(other.source().text())
        || workspace.instructions().withImports(file).contains(other)
        || workspace.instructions().withImports(other).contains(file)) {
      return false;
    }
    if (wereIdentical(file, other, workspace)
        && isUnchanged(file, workspace) != isUnchanged(other, workspace)) {
      return isUnchanged(file, workspace)
          && CopyComparison.linesOnlyIn(other, file).size()
                  + CopyComparison.linesOnlyIn(file, other).size()
              > 0;
    }
    if (!CopyComparison.areCopies(file, other)) {
      return false;
    }
    int missing = CopyComparison.linesOnlyIn(other, file).size();
    int extra = CopyComparison.linesOnlyIn(file, other).size();
    boolean lacksMore =
        missing > extra
            || (missing > 0 && missing == extra && file.path().compareTo(other.path()) > 0);
    return lacksMore;
  }

  private static boolean wereIdentical(
      InstructionFile file, InstructionFile other, Workspace workspace) {
    Optional<String> before = textBefore(file, workspace);
    return before.filter(text -> text.lines().count() > MIN_MISSING).isPresent()
        && before.equals(textBefore(other, workspace));
  }

  private static boolean isUnchanged(InstructionFile file, Workspace workspace) {
    return textBefore(file, workspace).equals(Optional.of(file.source().text()));
  }

  private static Optional<String> textBefore(InstructionFile file, Workspace workspace) {
    return workspace
        .past()
        .flatMap(past -> past.workspace().instructions().at(file.path()))
        .map(before -> before.source().text());
  }

  private static Finding finding(InstructionFile file, InstructionFile ahead, Workspace workspace) {
    List<Integer> missing = CopyComparison.linesOnlyIn(ahead, file);
    String difference =
        missing.isEmpty()
            ? "still has "
                + Quote.count(CopyComparison.linesOnlyIn(file, ahead).size(), "line")
                + " that it dropped."
            : Quote.fill(
                "lacks {} of its lines, from {} on.",
                missing.size(),
                ahead.path() + ":" + missing.get(0));
    boolean isSure =
        missing.size() >= MIN_MISSING
            || CopyComparison.areDeclaredCopies(file, ahead)
            || wereIdentical(file, ahead, workspace);
    return INFO.on(file.path(), Quote.fill("This is a copy of {} but ", ahead.path()) + difference)
        .withSeverity(isSure ? Severity.WARNING : Severity.NOTE)
        .withFix(CopyComparison.merging(file.folder(), List.of(file, ahead), workspace));
  }
}
