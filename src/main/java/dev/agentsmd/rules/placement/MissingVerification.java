package dev.agentsmd.rules.placement;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Commands;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.AreaChecks;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a project that has checks, and instructions that name none. */
final class MissingVerification implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("missing-verification", Severity.NOTE, Question.COMPLETENESS);
  private static final Pattern NAMED_IN_PROSE =
      Pattern.compile(
          "(?i)\\b(?:pytest|rspec|tox|nox|pre-commit)\\b"
              + "|\\b(?:npm|pnpm|yarn|bun|make|just|cargo|go|mvnw?|gradlew?|dotnet|task|mise"
              + "|bash)\\b[^\\n]{0,40}\\b(?:test|lint|check|verify|build)");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    if (workspace.files().stream().anyMatch(MissingVerification::hasACheckAsCode)
        || workspace.files().stream()
            .anyMatch(file -> NAMED_IN_PROSE.matcher(file.source().text()).find())) {
      return Stream.empty();
    }
    List<InstructionFile> roots =
        workspace.files().stream()
            .filter(file -> file.kind().isMain() && file.folder().isEmpty())
            .toList();
    // The commands may be in a document that the file sends its reader to.
    boolean pointsOn =
        roots.stream()
            .anyMatch(
                file ->
                    file.document().links().stream().anyMatch(link -> link.path().endsWith(".md"))
                        || file.source().text().contains("CONTRIBUTING"));
    List<AreaChecks> checks =
        roots.isEmpty() || pointsOn ? List.of() : AreaChecks.of(workspace, "");
    return roots.stream()
        .max(comparingInt(InstructionFile::lines))
        .filter(file -> !checks.isEmpty())
        .map(file -> finding(file, checks))
        .stream();
  }

  private static Finding finding(InstructionFile file, List<AreaChecks> checks) {
    String message = "No file says what to run before finishing, though the project has {}.";
    String section = "## Before you finish\n\n" + AreaChecks.markdown(checks, "");
    return INFO.on(file.path(), Quote.fill(message, checks.get(0).commands().get(0)))
        .withFix(Fix.choice("Add the checks", new Step.Append(file.path(), section)));
  }

  private static boolean hasACheckAsCode(InstructionFile file) {
    return Commands.in(file.document()).stream().anyMatch(EssentialText::isVerification);
  }
}
