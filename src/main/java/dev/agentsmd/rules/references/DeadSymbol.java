package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.project.Project;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WorkLog;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.rules.references.symbols.LostName;
import dev.agentsmd.rules.references.symbols.LostNames;
import dev.agentsmd.rules.references.symbols.MisplacedNames;
import dev.agentsmd.rules.references.symbols.NameUse;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Flags a name that the sources have lost, or that is not in the file said to hold it. */
final class DeadSymbol implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("dead-symbol", Severity.WARNING, Question.TRUTH);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    Map<String, LostName> lost = workspace.get(LostNames.ALL);
    Stream<Finding> gone =
        lost.isEmpty()
            ? Stream.empty()
            : LostNames.files(workspace).flatMap(file -> usesOf(lost, file, workspace));
    // Of two findings about a name on one line the graver stays, and of equals the first.
    Map<List<Object>, Finding> findings = new LinkedHashMap<>();
    Stream.concat(gone, MisplacedNames.in(workspace, INFO))
        .forEach(
            finding ->
                findings.merge(
                    List.of(finding.path(), finding.line(), finding.subject()),
                    finding,
                    (first, second) ->
                        first.severity().isAtLeast(second.severity()) ? first : second));
    return findings.values().stream();
  }

  private static Stream<Finding> usesOf(
      Map<String, LostName> lost, InstructionFile file, Workspace workspace) {
    return NameUse.in(file.document()).stream()
        .filter(
            use ->
                lost.containsKey(use.name()) && !WorkLog.holds(file.document(), use.token().span()))
        .flatMap(
            use ->
                Stream.ofNullable(lost.get(use.name()))
                    .filter(name -> use.fits(name.definition()) && use.stance() != Stance.DENIED)
                    .map(name -> finding(file, use, name, workspace)))
        .limit(FileRule.MAX_FINDINGS);
  }

  private static Finding finding(
      InstructionFile file, NameUse use, LostName lost, Workspace workspace) {
    String dashes = use.shape() == NameUse.Shape.FLAG ? "--" : "";
    return INFO.at(
            file, use.token().span(), Quote.code(dashes + use.name()) + " " + lost.evidence())
        .withSeverity(
            lost.sure() && isClaimed(use, file, lost) && !mayBeReadByALibrary(use, workspace)
                ? Severity.WARNING
                : Severity.NOTE)
        .withFix(lost.successor().map(name -> Fix.replace(false, file, use.token().span(), name)));
  }

  /** An example works with any name, and a name to be added may have existed once by chance. */
  private static boolean isClaimed(NameUse use, InstructionFile file, LostName lost) {
    Stance stance = use.stance();
    return stance != Stance.EXAMPLE
        && (stance != Stance.SUPPOSED || lost.byChange())
        && (lost.byChange() || !use.isInSample())
        && !use.isDeclaredIn(file.document());
  }

  /** The AWS SDK reads {@code AWS_REGION} by itself, once the sources no longer pass it on. */
  private static boolean mayBeReadByALibrary(NameUse use, Workspace workspace) {
    if (!use.name().matches("[A-Z][A-Z\\d]+_[A-Z\\d_]+")) {
      return false;
    }
    String vendor = Words.split(use.name()).get(0);
    return Project.ECOSYSTEMS.stream()
        .flatMap(ecosystem -> workspace.project().manifests(ecosystem).stream())
        .flatMap(manifest -> manifest.requirements().keySet().stream())
        .anyMatch(dependency -> Words.split(dependency).contains(vendor));
  }
}
