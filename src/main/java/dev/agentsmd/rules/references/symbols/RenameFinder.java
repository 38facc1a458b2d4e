package dev.agentsmd.rules.references.symbols;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.repo.Patch;
import dev.agentsmd.rules.analysis.Identifiers;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Finds a name's new name in the lines that a change rewrites. */
final class RenameFinder {
  private static final int MAX_LINE = 300;
  private static final int MAX_LINES = 20;

  private RenameFinder() {}

  /**
   * The one new name that most often stands where the old one stood, in a line that is otherwise
   * the same.
   */
  static Optional<String> of(String name, List<Patch> patches) {
    Map<String, Set<String>> witnesses = new HashMap<>();
    for (Patch patch : patches) {
      List<String> lines =
          patch.removed().stream()
              .filter(
                  line ->
                      line.length() <= MAX_LINE
                          && line.contains(name)
                          && Identifiers.in(line).anyMatch(name::equals))
              .map(String::strip)
              .distinct()
              .limit(MAX_LINES)
              .toList();
      if (!lines.isEmpty()) {
        Set<String> oldNames = patch.removed().stream().flatMap(Identifiers::in).collect(toSet());
        for (String line : lines) {
          patch.added().stream()
              .flatMap(added -> standIn(name, line, added.strip()).stream())
              .filter(other -> !oldNames.contains(other))
              .forEach(other -> witnesses.computeIfAbsent(other, key -> new HashSet<>()).add(line));
        }
      }
    }
    int most = witnesses.values().stream().mapToInt(Set::size).max().orElse(0);
    List<String> best =
        witnesses.entrySet().stream()
            .filter(entry -> entry.getValue().size() == most)
            .map(Map.Entry::getKey)
            .filter(other -> most > 1 || areAlike(name, other))
            .toList();
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  private static Optional<String> standIn(String name, String removed, String added) {
    int at = removed.indexOf(name);
    if (!added.regionMatches(0, removed, 0, at)) {
      return Optional.empty();
    }
    Matcher other = Identifiers.NAME.matcher(added).region(at, added.length());
    return other.lookingAt() && removed.replace(name, other.group()).equals(added)
        ? Optional.of(other.group())
        : Optional.empty();
  }

  /** One line may match by chance, so then the names must share half their words. */
  private static boolean areAlike(String name, String other) {
    List<String> parts = Identifiers.parts(name);
    List<String> others = Identifiers.parts(other);
    return 2 * parts.stream().filter(others::contains).count()
        >= Math.min(parts.size(), others.size());
  }
}
