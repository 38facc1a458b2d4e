package dev.agentsmd.rules.content;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.SharedContext;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.rules.content.repeats.CopyDeletion;
import dev.agentsmd.rules.content.repeats.Repeat;
import dev.agentsmd.rules.content.repeats.RepeatSearch;
import dev.agentsmd.rules.content.repeats.RepeatedFence;
import dev.agentsmd.rules.content.repeats.RepeatedRun;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags what is said twice in what loads together, in the same words or in others. */
final class DuplicateInstruction implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("duplicate-instruction", Severity.WARNING, Question.DUPLICATION);

  /** A longer paragraph is an explanation, and no single rule. */
  private static final int MAX_SENTENCES = 5;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    List<Finding> ofRuns =
        RepeatedRun.among(RepeatSearch.in(workspace))
            .limit(FileRule.MAX_FINDINGS)
            .map(run -> finding(run, workspace))
            .toList();
    Stream<Finding> ofFences =
        workspace.files().stream()
            .filter(file -> !file.kind().isOnDemand())
            .flatMap(
                file ->
                    RepeatedFence.in(file.document()).stream()
                        .filter(copy -> !file.document().markers().protects(copy.fence().span()))
                        .map(copy -> finding(copy, file)))
            .limit(FileRule.MAX_FINDINGS)
            .filter(fence -> ofRuns.stream().noneMatch(run -> overlap(run, fence)));
    return Stream.concat(ofRuns.stream(), ofFences);
  }

  private static boolean overlap(Finding one, Finding other) {
    return one.path().equals(other.path())
        && one.line() <= other.endLine()
        && other.line() <= one.endLine();
  }

  private static Finding finding(RepeatedFence copy, InstructionFile file) {
    String place = file.path() + ":" + file.source().lineAt(copy.original().span().start());
    Span fence = copy.fence().span();
    return INFO.at(file, fence, Quote.fill("These commands repeat those at {}.", place))
        .withSubject(copy.original().text())
        .withSeverity(Severity.NOTE)
        .withFix(LineRemoval.deleting(file, List.of(fence)));
  }

  private static Finding finding(RepeatedRun run, Workspace workspace) {
    Repeat first = run.first();
    boolean isNeedless =
        !first.isInLinkedDocument()
            // A package may state a fact of its own that is also true of the root.
            && (first.isInOneFile() || first.copy().isOrder())
            && SharedContext.alwaysHas(first.original().file(), run.file(), workspace)
            && run.repeats().stream().allMatch(DuplicateInstruction::addsNothing);
    return INFO.at(run.file(), run.span(), message(run))
        .withSubject(first.copy().excerpt().wording())
        .withSeverity(isNeedless ? Severity.WARNING : Severity.NOTE)
        .withFix(fix(run, isNeedless));
  }

  /**
   * Under another heading, or in another rule file, a copy may be there for stress, or for those
   * who read only that part.
   */
  private static boolean addsNothing(Repeat repeat) {
    return repeat.copy().excerpt().block() instanceof Passage passage
        && passage.standsAlone()
        && passage.sentences().size() <= MAX_SENTENCES
        && !passage.text().contains("](")
        && repeat.isTelling()
        && (repeat.isInOneFile() || !repeat.original().file().kind().isRule())
        && repeat.original().file().activation().mode() == Activation.Mode.ALWAYS
        && !repeat.original().isStep()
        && repeat.original().meaning().saysTheSameAs(repeat.copy().meaning())
        && repeat.original().scope().equals(repeat.copy().scope())
        && (passage.sentences().size() == 1
            || (repeat.original().excerpt().block() instanceof Passage source
                && source.text().equals(passage.text())));
  }

  private static String message(RepeatedRun run) {
    Repeat first = run.first();
    Source source = run.file().source();
    long more =
        run.copies().stream().map(copy -> source.lineAt(copy.span().start())).distinct().count()
            - 1;
    return Quote.code(first.copy().excerpt().wording())
        + " repeats "
        + first.original().place()
        + (first.isInLinkedDocument() ? ", which this file points to" : "")
        + (first.isVerbatim() ? "" : ": " + Quote.code(first.original().excerpt().wording()))
        + "."
        + (more == 0
            ? ""
            : (more == 1 ? " So does " : " So do ")
                + Quote.count(more, "more line")
                + " after it.");
  }

  /** A copy that names more than its original has to be merged with it by hand. */
  private static Optional<Fix> fix(RepeatedRun run, boolean isNeedless) {
    List<Excerpt> copies =
        run.repeats().stream()
            .filter(repeat -> !repeat.copy().meaning().namesMoreThan(repeat.original().meaning()))
            .map(repeat -> repeat.copy().excerpt())
            .toList();
    if (copies.isEmpty()) {
      return Optional.empty();
    }
    Repeat first = run.first();
    boolean isSafe =
        isNeedless
            && run.repeats().stream()
                .allMatch(
                    repeat ->
                        repeat.isVerbatim()
                            && repeat.copy().section().equals(first.copy().section()));
    // Unasked, a heading goes only if it is a copy too.
    boolean mayLoseItsHeading =
        !isSafe
            || (first.isInOneFile()
                && first.original().section().title().equals(first.copy().section().title()));
    List<Step> steps =
        CopyDeletion.ofSection(run.file(), copies)
            .filter(step -> mayLoseItsHeading)
            .map(List::of)
            .orElseGet(() -> CopyDeletion.of(run.file(), copies));
    return steps.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Fix(isSafe, copies.size() == 1 ? "Delete the copy" : "Delete the copies", steps));
  }
}
