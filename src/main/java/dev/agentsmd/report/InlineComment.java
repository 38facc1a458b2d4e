package dev.agentsmd.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RulePage;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * A review comment: the evidence, the consequence, the fix and the way out.
 *
 * @param firstLine with {@code lastLine}, the lines that a suggestion replaces
 */
public record InlineComment(String path, int firstLine, int lastLine, String body) {
  /**
   * Empty if the finding's line is not in the diff. The predicate says whether a range of lines is.
   */
  public static Optional<InlineComment> of(
      Finding finding, Workspace workspace, BiPredicate<Integer, Integer> inDiff) {
    return of(finding, workspace, inDiff, sentence -> sentence);
  }

  /** The same, with other words for the consequence. */
  @API(status = INTERNAL)
  public static Optional<InlineComment> of(
      Finding finding,
      Workspace workspace,
      BiPredicate<Integer, Integer> inDiff,
      UnaryOperator<String> wording) {
    if (!inDiff.test(finding.line(), finding.line())) {
      return Optional.empty();
    }
    String text = opening(finding, workspace, wording) + "\n\n";
    return suggesting(finding, workspace, text)
        .filter(comment -> inDiff.test(comment.firstLine, comment.lastLine))
        .or(
            () ->
                Optional.of(
                    new InlineComment(
                        finding.path(),
                        finding.line(),
                        finding.line(),
                        text
                            + finding.fix().map(fix -> offer(finding, fix)).orElse("")
                            + footer(finding, workspace))));
  }

  /** The first paragraph: the evidence and the consequence. */
  @API(status = INTERNAL)
  public static String opening(
      Finding finding, Workspace workspace, UnaryOperator<String> wording) {
    // A page speaks of instructions, and a finding in settings names its own consequence.
    return finding.message()
        + (isInSettings(finding, workspace)
            ? ""
            : " " + wording.apply(RulePage.of(finding.rule()).consequence()));
  }

  private static Optional<InlineComment> suggesting(
      Finding finding, Workspace workspace, String text) {
    Optional<Replacement> edit =
        finding
            .fix()
            .flatMap(Fix::soleEdit)
            .filter(step -> step.path().equals(finding.path()))
            .map(Step.Edit::replacement);
    // GitHub may change the line endings of a CRLF file when it applies a suggestion.
    Optional<Source> source =
        workspace
            .fileOrLinked(finding.path())
            .map(InstructionFile::source)
            .filter(found -> !found.usesCrLf() && found.charset().equals(UTF_8) && !found.hasBom())
            .filter(found -> found.isEncodingCertain() && !found.hasLoneCr());
    if (edit.isEmpty() || source.isEmpty()) {
      return Optional.empty();
    }
    Span lines = source.get().wholeLines(edit.get().span());
    String suggestion = Replacement.apply(source.get().text(), lines, List.of(edit.get()));
    // A suggestion is committed as it stands, so one that would need masking is not made.
    return suggestion.length() > 8000 || !Quote.plain(suggestion).equals(suggestion)
        ? Optional.empty()
        : Optional.of(
            new InlineComment(
                finding.path(),
                source.get().lineAt(lines.start()),
                source.get().lastLineOf(lines),
                text
                    + Quote.block("suggestion", suggestion)
                    + "\n\n"
                    + footer(finding, workspace)));
  }

  private static String offer(Finding finding, Fix fix) {
    return "Fix: "
        + fix.summary()
        + ". Comment `/agentsmd fix"
        + (fix.safe() ? "" : " " + finding.rule())
        + "` to commit it.\n\n";
  }

  private static boolean isInSettings(Finding finding, Workspace workspace) {
    return workspace.settings().at(finding.path()).isPresent();
  }

  private static String footer(Finding finding, Workspace workspace) {
    boolean canBeIgnored = Catalogue.require(finding.rule()).question() != Question.SAFETY;
    String orByComment =
        isInSettings(finding, workspace)
            ? "."
            : ", or put `<!-- agentsmd-ignore " + finding.rule() + " -->` above it.";
    return "<sub>"
        + finding.severity().id()
        + " · `"
        + finding.rule()
        + "`"
        + Labels.author(finding)
        + " · "
        + (canBeIgnored
            ? "Intended? Resolve this thread" + orByComment
            : "More: `/agentsmd explain " + finding.rule() + "`")
        + "</sub>";
  }
}
