package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.project.EditorConfig;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.project.Project;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.FormattingClaim;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.HashSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a style rule that the formatter's configuration contradicts. */
final class ConfigConflict implements LinkFollowingRule {
  private static final RuleInfo INFO =
      new RuleInfo("config-conflict", Severity.WARNING, Question.TRUTH);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.origin().kind().isOnDemand()) {
      return Stream.empty();
    }
    Set<Span> reported = new HashSet<>();
    return FormattingClaim.in(file.document()).stream()
        .limit(MAX_FINDINGS)
        .flatMap(
            claim ->
                authorityOn(claim, file, workspace)
                    .flatMap(formatter -> conflict(file, claim, formatter))
                    .stream())
        .filter(finding -> reported.add(finding.span()));
  }

  /** Formatters may override an {@code .editorconfig}, so it counts only where there is none. */
  private static Optional<Formatter> authorityOn(
      FormattingClaim claim, InstructionFile file, Workspace workspace) {
    Project project = workspace.project();
    return Formatter.governing(project, file.folder()).isEmpty() && claim.languages(file).isEmpty()
        ? EditorConfig.governing(project, file.folder())
        : claim.formatter(file, workspace);
  }

  private static Optional<Finding> conflict(
      InstructionFile file, FormattingClaim claim, Formatter formatter) {
    String configured = formatter.settings().getOrDefault(claim.aspect(), claim.value());
    if (configured.equals(claim.value())) {
      return Optional.empty();
    }
    String aspect = claim.aspect().name().toLowerCase(Locale.ROOT).replace('_', ' ');
    String message =
        "This says {} for " + aspect + ", but " + formatter.name() + " is set to {} in {}.";
    return Optional.of(
        INFO.at(
            file,
            claim.sentence().span(),
            Quote.fill(message, claim.value(), configured, formatter.path())));
  }
}
