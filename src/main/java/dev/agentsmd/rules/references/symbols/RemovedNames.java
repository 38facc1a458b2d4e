package dev.agentsmd.rules.references.symbols;

import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.Patch;
import dev.agentsmd.repo.SourcePatches;
import dev.agentsmd.repo.SourceSearch;
import dev.agentsmd.rules.analysis.Definition;
import dev.agentsmd.text.Quote;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds which of the names that the instructions use a change takes away. */
final class RemovedNames {
  private static final int MAX_NAMES = 200;

  private RemovedNames() {}

  /** The head is searched only if the change's own lines give cause. */
  static Map<String, LostName> by(Change change, Map<String, List<NameUse>> uses) {
    if (uses.isEmpty()) {
      return Map.of();
    }
    List<Patch> patches = SourcePatches.of(change, uses.keySet());
    Map<String, Definition> suspects = new HashMap<>();
    Definition.takenAwayBy(patches)
        .filter(
            definition ->
                uses.getOrDefault(definition.name(), List.of()).stream()
                    .anyMatch(use -> use.fits(definition)))
        .sorted(LostName.BEST_FIRST)
        .takeWhile(definition -> suspects.size() < MAX_NAMES)
        .forEach(definition -> suspects.putIfAbsent(definition.name(), definition));
    SourceSearch head = change.head().sources();
    head.prefetch(suspects.values().stream().flatMap(LostName::wordsFor).toList());
    Map<String, LostName> lost = new HashMap<>();
    suspects.forEach(
        (name, definition) -> {
          if (!head.find(name).isPresent()) {
            lost.put(name, judge(definition, patches, head));
          }
        });
    return lost;
  }

  private static LostName judge(Definition definition, List<Patch> patches, SourceSearch head) {
    Optional<String> successor = RenameFinder.of(definition.name(), patches);
    boolean absent = head.find(definition.name()).isAbsent();
    String evidence =
        successor
                .map(name -> Quote.fill("was renamed to {} in {}", name, definition.path()))
                .orElseGet(() -> Quote.fill("was removed from {}", definition.path()))
            + (absent
                ? ", and no source file has it now."
                : ". Not all other source files could be searched for it.");
    boolean sure =
        absent
            && LostName.isOwn(definition)
            && (successor.isPresent() || !LostName.mayBeBuilt(definition, head));
    return new LostName(definition, evidence, successor, sure, true);
  }
}
