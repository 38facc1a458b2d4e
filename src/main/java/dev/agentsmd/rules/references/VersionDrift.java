package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.project.PackageNames;
import dev.agentsmd.project.Stack;
import dev.agentsmd.project.VersionRange;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.versions.DeclaredStack;
import dev.agentsmd.rules.references.versions.ReleaseClaims;
import dev.agentsmd.rules.references.versions.VersionClaim;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a stated version of a runtime, a dependency or the project that its files rule out. */
final class VersionDrift implements LinkFollowingRule {
  private static final RuleInfo INFO =
      new RuleInfo("version-drift", Severity.WARNING, Question.TRUTH);

  /** For these the second number is the release. */
  private static final Set<String> TWO_NUMBERS =
      Set.of("python", "go", "php", "ruby", "rust", "elixir");

  private static final Set<String> RUNTIMES =
      Set.of("node", "python", "go", "java", "php", "ruby", "rust", "pnpm", "yarn", "npm", "bun");

  /** Servers and standards, whose versions are not those of the libraries named after them. */
  private static final Set<String> NAMESAKES =
      Set.of(
          """
          redis postgres postgresql mysql mariadb mongodb sqlite sqlite3 neo4j elasticsearch \
          meilisearch typesense clickhouse kafka nats minio docker kubernetes openai anthropic \
          ollama stripe uuid yaml toml oauth oauth2 openapi swagger jsonschema http mqtt bcrypt mcp"""
              .split(" "));

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.origin().kind().isOnDemand()) {
      return Stream.empty();
    }
    return Stream.concat(
        VersionClaim.in(file.document())
            .flatMap(claim -> judge(claim, file, DeclaredStack.of(workspace)).stream()),
        ReleaseClaims.outdated(file, workspace, INFO));
  }

  private static Optional<Finding> judge(VersionClaim claim, InstructionFile file, Stack stack) {
    for (Token name : claim.names()) {
      String key = PackageNames.key(name.text());
      List<Stack.Part> parts = stack.around(file.folder(), key);
      if (!parts.isEmpty()) {
        return NAMESAKES.contains(key)
                || DeclaredStack.isOnlyInSamples(parts)
                || !canBeWrong(claim, key, parts)
            ? Optional.empty()
            : judge(claim, name, parts, file, stack);
      }
    }
    return Optional.empty();
  }

  private static Optional<Finding> judge(
      VersionClaim claim, Token name, List<Stack.Part> parts, InstructionFile file, Stack stack) {
    int release =
        TWO_NUMBERS.contains(PackageNames.key(name.text())) || claim.numbers().get(0) == 0 ? 2 : 1;
    if (ruleOut(parts, claim, release)) {
      return Optional.of(finding(file, claim, name, parts.get(0), release));
    }
    if (ruleOut(parts, claim, 2)) {
      return Optional.of(finding(file, claim, name, parts.get(0), 2).withSeverity(Severity.NOTE));
    }
    boolean isLeftOpen =
        !claim.orLater()
            && !RUNTIMES.contains(PackageNames.key(name.text()))
            && parts.stream().allMatch(part -> leavesOpen(part, claim));
    List<Stack.Part> locked = isLeftOpen ? stack.locked(parts) : List.of();
    return ruleOut(locked, claim, release)
        ? Optional.of(finding(file, claim, name, locked.get(0), release))
        : Optional.empty();
  }

  /**
   * "React 18+" stays true of React 19. "Node 18+" does not if a manifest demands more, but a
   * pinned version demands nothing.
   */
  private static boolean canBeWrong(VersionClaim claim, String key, List<Stack.Part> parts) {
    return !claim.orLater()
        || (RUNTIMES.contains(key)
            && !parts.stream().allMatch(part -> part.written().matches("v?\\d.*")));
  }

  /** A claim that repeats the manifest's minimum is right whatever is locked. */
  private static boolean leavesOpen(Stack.Part part, VersionClaim claim) {
    return VersionRange.parse(part.written())
        .map(
            range ->
                range.highestMajor().isEmpty()
                    && !range.lowest().get(0).equals(claim.numbers().get(0)))
        .orElse(!part.written().contains("|"));
  }

  private static boolean ruleOut(List<Stack.Part> parts, VersionClaim claim, int significant) {
    return !parts.isEmpty()
        && parts.stream()
            .allMatch(
                part ->
                    VersionRange.parse(part.written())
                        .filter(
                            range -> range.rulesOut(claim.numbers(), significant, claim.orLater()))
                        .isPresent());
  }

  private static Finding finding(
      InstructionFile file, VersionClaim claim, Token name, Stack.Part nearest, int significant) {
    String version =
        VersionRange.parse(nearest.written()).orElseThrow().lowest().stream()
            .limit(Math.max(significant, claim.numbers().size()))
            .map(String::valueOf)
            .collect(joining("."));
    String said = file.source().text(claim.span(name)).replaceAll("[*|`\\s]+", " ").strip();
    String message =
        Quote.fill("This says {}, but {} has {}.", said, nearest.path(), nearest.written());
    // A stale version is behind. Another number may be a protocol's, a font's weight or a count.
    boolean isBehind =
        !claim.number().text().equals("0")
            && claim.numbers().get(0) <= Integer.parseInt(version.split("\\.")[0]);
    boolean isRuntime = RUNTIMES.contains(PackageNames.key(name.text()));
    return INFO.at(file, claim.span(name), message)
        .withSeverity(isBehind || isRuntime ? Severity.WARNING : Severity.NOTE)
        .withFix(Fix.replace(false, file, claim.number().span(), version));
  }
}
