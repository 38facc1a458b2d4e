package dev.agentsmd.rules.references.symbols;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.repo.Ancestry;
import dev.agentsmd.repo.SourceFiles;
import dev.agentsmd.repo.SourceSearch;
import dev.agentsmd.rules.analysis.Definition;
import dev.agentsmd.text.Quote;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * Finds which absent names the project once defined. It searches the few commits that wrote them
 * into the instructions, since those were true then if ever.
 */
final class FormerNames {
  private static final int MAX_NAMES = 100;
  private static final int MAX_COMMITS = 5;
  private static final int MAX_FILES = 25;

  private FormerNames() {}

  /** Takes each absent name with the path of a file that uses it. */
  static Map<String, LostName> among(
      Map<String, String> absent, Ancestry ancestry, SourceSearch now) {
    Map<String, Integer> open = new LinkedHashMap<>();
    absent.entrySet().stream()
        .limit(MAX_NAMES)
        .forEach(use -> open.put(use.getKey(), ancestry.ageOf(use.getKey(), use.getValue())));
    Map<Definition, Integer> found = new HashMap<>();
    Set<Integer> searched = new HashSet<>();
    for (Optional<Integer> next = commonest(open, searched);
        next.isPresent() && searched.size() < MAX_COMMITS;
        next = commonest(open, searched)) {
      int age = next.get();
      searched.add(age);
      ancestry.sourcesAt(age).prefetch(open.keySet());
      for (String name : List.copyOf(open.keySet())) {
        definitionOf(name, ancestry, age)
            .ifPresent(
                definition -> {
                  found.put(definition, age);
                  open.remove(name);
                });
      }
    }
    now.prefetch(found.keySet().stream().flatMap(LostName::wordsFor).toList());
    Map<String, LostName> lost = new HashMap<>();
    found.forEach(
        (definition, age) -> {
          String name = definition.name();
          // A line that was written after the name had gone may be about its going.
          boolean wasTrue =
              ancestry.textAt(age, Objects.requireNonNull(absent.get(name))).contains(name);
          String evidence =
              Quote.fill("is in no source file now. It was in {} at ", definition.path())
                  + ancestry.shortId(age)
                  + ".";
          boolean sure =
              wasTrue && LostName.isOwn(definition) && !LostName.mayBeBuilt(definition, now);
          lost.put(name, new LostName(definition, evidence, Optional.empty(), sure, false));
        });
    return lost;
  }

  /** The age at which most of the open names were written, and of equals the oldest. */
  private static Optional<Integer> commonest(Map<String, Integer> open, Set<Integer> searched) {
    return open.values().stream()
        .filter(age -> !searched.contains(age))
        .collect(groupingBy(age -> age, counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey);
  }

  private static Optional<Definition> definitionOf(String name, Ancestry ancestry, int age) {
    return ancestry.sourcesAt(age).find(name).paths().stream()
        .filter(SourceFiles::canDefine)
        .limit(MAX_FILES)
        .flatMap(
            path ->
                ancestry
                    .textAt(age, path)
                    .lines()
                    .filter(line -> line.contains(name))
                    .flatMap(line -> Definition.in(line, path)))
        .filter(definition -> definition.name().equals(name))
        .min(LostName.BEST_FIRST);
  }
}
