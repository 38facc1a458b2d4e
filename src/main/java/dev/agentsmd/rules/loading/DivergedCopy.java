package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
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
        .map(ahead -> finding(file, ahead, workspace));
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
    Optional<InstructionFile> before =
        workspace.past().flatMap(past -> past.workspace().instructions().at(file.path()));
    Optional<InstructionFile> otherBefore =
        workspace.past().flatMap(past -> past.workspace().instructions().at(other.path()));
    if (before.isPresent()
        && otherBefore.isPresent()
        && before.get().lines() > MIN_MISSING
        && before.get().source().text().equals(otherBefore.get().source().text())) {
      boolean changed = !before.get().source().text().equals(file.source().text());
      boolean otherChanged = !before.get().source().text().equals(other.source().text());
      if (changed != otherChanged) {
        return otherChanged
            && Copies.linesOnlyIn(other, file).size() + Copies.linesOnlyIn(file, other).size() > 0;
      }
    }
    if (!Copies.areCopies(file, other)) {
      return false;
    }
    int missing = Copies.linesOnlyIn(other, file).size();
    int extra = Copies.linesOnlyIn(file, other).size();
    boolean lacksMore =
        missing > extra
            || (missing > 0 && missing == extra && file.path().compareTo(other.path()) > 0);
    return lacksMore && (missing >= MIN_MISSING || Copies.areDeclaredCopies(file, other));
  }

  private static Finding finding(InstructionFile file, InstructionFile ahead, Workspace workspace) {
    List<Integer> missing = Copies.linesOnlyIn(ahead, file);
    String difference =
        missing.isEmpty()
            ? "still has "
                + Quote.count(Copies.linesOnlyIn(file, ahead).size(), "line")
                + " that it dropped."
            : Quote.fill(
                "lacks {} of its lines, from {} on.",
                missing.size(),
                ahead.path() + ":" + missing.get(0));
    return INFO.on(file.path(), Quote.fill("This is a copy of {} but ", ahead.path()) + difference)
        .withFix(Copies.merging(file.folder(), List.of(file, ahead), workspace));
  }
}
