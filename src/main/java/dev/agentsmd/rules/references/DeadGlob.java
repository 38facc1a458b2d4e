package dev.agentsmd.rules.references;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.repo.Glob;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.ExemptPaths;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags a scoped rule none of whose patterns matches a file. */
final class DeadGlob implements FileRule {
  private static final RuleInfo INFO = new RuleInfo("dead-glob", Severity.WARNING, Question.TRUTH);
  private static final int MAX_PATTERNS = 100;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    List<String> patterns = file.activation().patterns();
    if (patterns.isEmpty()
        || patterns.size() > MAX_PATTERNS
        || patterns.stream().anyMatch(pattern -> couldMatch(pattern, file, workspace))) {
      return Stream.empty();
    }
    // A rule for a type of file may wait for the first such file, unless the last one has just
    // gone.
    boolean isForAType =
        patterns.stream()
            .allMatch(pattern -> pattern.matches("(\\*\\*/)?\\*\\.[^/]*|\\*\\*/[^/]*"));
    boolean matchedBefore =
        workspace
            .past()
            .filter(
                past ->
                    patterns.stream()
                        .anyMatch(pattern -> couldMatch(pattern, file, past.workspace())))
            .isPresent();
    FrontMatter.Field field = file.document().field(Activation.scopeKeyOf(file)).orElseThrow();
    String message =
        Quote.fill(
            "No file matches {}, so this rule is never attached.",
            patterns.subList(0, Math.min(5, patterns.size())));
    return Stream.of(
        INFO.at(file, field.valueSpan(), message)
            .withSeverity(isForAType && !matchedBefore ? Severity.NOTE : Severity.WARNING));
  }

  /** Vendors differ on where a pattern is anchored, so it is tried at any depth. */
  private static boolean couldMatch(String pattern, InstructionFile file, Workspace workspace) {
    Optional<Glob> anchored = Glob.parse(pattern);
    if (anchored.isEmpty() || pattern.matches("(?s)!.*|.*([@+?!]\\(|\\s|\\.\\.).*")) {
      return true;
    }
    String prefix = RepoPaths.join(file.folder(), anchored.get().prefix());
    if (workspace.tree().startingWith(prefix).stream()
        .anyMatch(path -> anchored.get().matches(RepoPaths.below(file.folder(), path)))) {
      return true;
    }
    Optional<Glob> anywhere = Glob.parse("**/" + pattern.replaceFirst("^\\.?/", ""));
    String sample =
        RepoPaths.join(file.folder(), pattern.replace("**/", "").replaceAll("[*?{}]", "x"));
    return workspace.project().ignores(sample)
        || ExemptPaths.isTransient(pattern)
        || anywhere
            .filter(glob -> workspace.tree().filesUnder("").stream().anyMatch(glob::matches))
            .isPresent();
  }
}
