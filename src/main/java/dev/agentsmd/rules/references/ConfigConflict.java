package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.StyleClaim;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a style rule that the formatter's configuration contradicts. */
final class ConfigConflict implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("config-conflict", Severity.WARNING, Question.TRUTH);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.kind().isSkill()) {
      return Stream.empty();
    }
    Set<Sentence> reported = new HashSet<>();
    return StyleClaim.in(file.document()).stream()
        .limit(MAX_FINDINGS)
        .flatMap(
            claim ->
                claim
                    .formatter(file, workspace)
                    .flatMap(formatter -> conflict(file, claim, formatter))
                    .filter(finding -> reported.add(claim.sentence()))
                    .stream());
  }

  private static Optional<Finding> conflict(
      InstructionFile file, StyleClaim claim, Formatter formatter) {
    return Optional.ofNullable(formatter.settings().get(claim.aspect()))
        .filter(configured -> !configured.equals(claim.value()))
        .map(
            configured ->
                INFO.at(
                    file,
                    claim.sentence().span(),
                    Quote.fill("This says {} for ", claim.value())
                        + claim.aspect().name().toLowerCase(Locale.ROOT).replace('_', ' ')
                        + ", but "
                        + formatter.name()
                        + Quote.fill(" is set to {} in {}.", configured, formatter.path())));
  }
}
