package dev.agentsmd.rules.references.paths;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Mention;
import dev.agentsmd.repo.History;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.List;
import java.util.stream.Stream;

/**
 * Says where history should look for a missing path, and whether what it finds is what was meant.
 */
final class FormerPlaces {
  private static final int MAX_PLACES = 4;

  private final InstructionFile file;
  private final PathResolver resolver;
  private final NearbyPaths nearby;

  FormerPlaces(InstructionFile file, PathResolver resolver, NearbyPaths nearby) {
    this.file = file;
    this.resolver = resolver;
    this.nearby = nearby;
  }

  /** As it is written, as the end of a longer path, or beside the names around it. */
  List<PathResolver.Place> of(Mention mention) {

    Stream<String> folders =
        mention.origin() == Mention.Origin.TREE
            ? Stream.empty()
            : mention.isBare()
                ? nearby.beside(mention).flatMap(resolver::soleMatch).map(RepoPaths::parent)
                : resolver.folders(RepoPaths.parent(mention.path())).stream();
    String name = RepoPaths.name(mention.path());
    Stream<PathResolver.Place> shortened =
        folders
            .map(folder -> RepoPaths.join(folder, name))
            .filter(path -> RepoPaths.endsWith(path, mention.path()))
            .map(path -> PathResolver.Place.endingWith(path, mention));
    return Stream.concat(
            resolver.readings(mention).stream().limit(MAX_PLACES),
            shortened.distinct().limit(MAX_PLACES))
        .filter(place -> !isOfAnyRepository(mention, place))
        .distinct()
        .toList();
  }

  /** Outside its own folder, a skill's bare names and all that a plugin names are its users'. */
  private boolean isOfAnyRepository(Mention mention, PathResolver.Place place) {
    Kind kind = file.origin().kind();
    return kind.isOnDemand()
        && (mention.isBare() || kind.isPublished())
        && !RepoPaths.isWithin(place.path(), file.home());
  }

  /** Only such a mention has former places. */
  static boolean couldBeOurs(Mention mention) {
    boolean hasShape =
        mention.isPathLike()
            || (mention.origin() != Mention.Origin.PROSE
                && !mention.written().text().startsWith("/")
                && (!mention.isBare() || mention.origin() == Mention.Origin.TREE));
    return hasShape && !ExemptPaths.isTransient(mention.path());
  }

  /**
   * Notes and output are made anew where old ones were, so the words around such a path still
   * count. Nobody means to make again a source file, or what has moved.
   */
  static boolean isStillMeant(Mention mention, History.Removal removal) {
    Stance stance = Stance.of(mention);
    return stance == Stance.PLAIN
        || removal.successor().isPresent()
        || Stance.isWrittenByHand(mention);
  }
}
