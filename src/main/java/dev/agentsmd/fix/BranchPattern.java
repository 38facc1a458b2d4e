package dev.agentsmd.fix;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * The prefixes that most of a repository's branches share, such as {@code feat/} and {@code fix/}.
 */
public record BranchPattern(List<String> prefixes) {
  private static final int MIN_BRANCHES = 4;

  /** Other prefixes are people's names, or are given by tools. */
  private static final Set<String> TYPES =
      Set.of(
          "feat",
          "feature",
          "fix",
          "bugfix",
          "hotfix",
          "chore",
          "docs",
          "refactor",
          "test",
          "perf",
          "ci",
          "build");

  private static final Pattern NOT_A_TOPIC =
      Pattern.compile(
          "main|master|develop|dev|trunk|gh-pages"
              + "|(dependabot|renovate|agentsmd|release|releases|changeset-release|copilot|codex"
              + "|claude|cursor|gh-readonly-queue)[/-].*|revert-.*|v?\\d.*");

  public static Optional<BranchPattern> of(List<String> branches) {
    List<String> topics =
        branches.stream().filter(name -> !NOT_A_TOPIC.matcher(name).matches()).toList();
    Map<String, Long> counts =
        topics.stream()
            .filter(name -> name.contains("/"))
            .map(name -> name.split("/")[0])
            .filter(TYPES::contains)
            .collect(groupingBy(prefix -> prefix + "/", TreeMap::new, counting()));
    long following = counts.values().stream().mapToLong(count -> count).sum();
    return following < MIN_BRANCHES || 10 * following < 6L * topics.size()
        ? Optional.empty()
        : Optional.of(
            new BranchPattern(
                counts.entrySet().stream()
                    .sorted(comparingLong(prefix -> -prefix.getValue()))
                    .limit(4)
                    .map(Map.Entry::getKey)
                    .toList()));
  }
}
