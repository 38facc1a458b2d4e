package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.document.Words;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.StyleClaim;
import dev.agentsmd.rules.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags formatting rules that are a formatter's job. */
final class LinterJob implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("linter-job", Severity.NOTE, Question.TOKEN_VALUE);

  /** A longer sentence says more than the point of style. */
  private static final int WORDS_PER_CLAIM = 8;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return StyleClaim.in(file.document()).stream()
        .limit(MAX_FINDINGS)
        .collect(groupingBy(StyleClaim::sentence, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .flatMap(claims -> judge(claims, file, workspace).stream());
  }

  private static Optional<Finding> judge(
      List<StyleClaim> claims, InstructionFile file, Workspace workspace) {
    Sentence sentence = claims.get(0).sentence();
    Optional<Formatter> formatter = claims.get(0).formatter(file, workspace);
    List<Boolean> agreement =
        claims.stream()
            .flatMap(
                claim ->
                    formatter
                        .map(found -> found.settings().get(claim.aspect()))
                        .map(claim.value()::equals)
                        .stream())
            .toList();
    // A disagreement is config-conflict's to report.
    if (agreement.contains(false)
        || !sentence.codes().isEmpty()
        || Words.split(sentence.prose()).size()
            > WORDS_PER_CLAIM * claims.stream().map(StyleClaim::aspect).distinct().count()) {
      return Optional.empty();
    }
    Optional<Formatter> enforcing =
        formatter.filter(
            found ->
                agreement.size() == claims.size()
                    && !sentence.text().contains(",")
                    && !sentence.text().contains("("));
    return Optional.of(
        INFO.at(
                file,
                sentence.span(),
                Quote.code(sentence.text())
                    + enforcing
                        .map(
                            found ->
                                " is already enforced by "
                                    + found.name()
                                    + ", in "
                                    + Quote.code(found.path())
                                    + ".")
                        .orElse(" is a formatter's job. Name the command that formats instead."))
            .withSeverity(enforcing.isPresent() ? Severity.WARNING : Severity.NOTE)
            .withFix(WordingRule.deleting(file, sentence)));
  }
}
