package dev.agentsmd.fix;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.repo.FileChange;
import dev.agentsmd.rules.Finding;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Findings that are fixed together, and what that would change. */
record Trial(List<Finding> unit, List<FileChange> changes) {
  /**
   * Each attempt lints the whole tree, so the units that change no suspect file are tried together,
   * and the others by file. Where that tells none apart they are halved.
   */
  static List<List<List<Finding>>> split(List<Trial> trials, Set<String> suspects) {
    Map<String, List<Trial>> bySuspect =
        trials.stream()
            .collect(
                groupingBy(trial -> trial.firstOf(suspects).orElse(""), TreeMap::new, toList()));
    if (bySuspect.size() > 1) {
      return bySuspect.values().stream().map(Trial::unitsOf).toList();
    }
    List<List<Finding>> units =
        trials.size() > 1 ? unitsOf(trials) : trials.get(0).unit().stream().map(List::of).toList();
    int half = units.size() / 2;
    return half == 0
        ? List.of()
        : List.of(units.subList(0, half), units.subList(half, units.size()));
  }

  static List<List<Finding>> unitsOf(List<Trial> trials) {
    return trials.stream().map(Trial::unit).toList();
  }

  private Optional<String> firstOf(Set<String> paths) {
    return changes.stream().map(FileChange::path).filter(paths::contains).findFirst();
  }
}
