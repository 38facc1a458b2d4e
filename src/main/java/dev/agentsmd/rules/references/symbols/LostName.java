package dev.agentsmd.rules.references.symbols;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.SourceSearch;
import dev.agentsmd.rules.analysis.Definition;
import dev.agentsmd.rules.analysis.Identifiers;
import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A name that the sources had, and have no more.
 *
 * @param evidence what follows the name in a message
 * @param sure whether the evidence is enough for a warning
 * @param byChange whether the change under review took it away
 */
@API(status = INTERNAL)
public record LostName(
    Definition definition,
    String evidence,
    Optional<String> successor,
    boolean sure,
    boolean byChange) {
  private static final Pattern SPECIMEN =
      Pattern.compile(
          "(?:^|/)(?:tests?|__tests__|__mocks__|mocks?|fakes?|spec|e2e|fixtures?|testdata"
              + "|examples?|docs?)/|[._](?:test|spec|mock)\\.|(?:^|/)test_");

  /**
   * Of several definitions of a name, the one that best shows it to be the project's own comes
   * first.
   */
  static final Comparator<Definition> BEST_FIRST =
      Comparator.comparing(LostName::isSpecimen)
          .thenComparing(Definition::sort)
          .thenComparing(Definition::path);

  /** The words to search the sources for, to judge the loss of a definition. */
  static Stream<String> wordsFor(Definition definition) {
    return Stream.concat(Stream.of(definition.name()), disguises(definition).stream());
  }

  /** Whether the name may live on under a spelling that the program turns into it. */
  static boolean mayBeBuilt(Definition definition, SourceSearch sources) {
    return disguises(definition).stream().anyMatch(word -> sources.find(word).isPresent());
  }

  /** A key in camel case is as often an option that is passed to a library. */
  static boolean isOwn(Definition definition) {
    return !isSpecimen(definition)
        && (definition.sort() != Definition.Sort.LABEL || definition.name().contains("_"));
  }

  private static Set<String> disguises(Definition definition) {
    return definition.sort() == Definition.Sort.DECLARATION
        ? Set.of()
        : Identifiers.disguises(definition.name());
  }

  private static boolean isSpecimen(Definition definition) {
    return SPECIMEN.matcher(definition.path()).find();
  }
}
