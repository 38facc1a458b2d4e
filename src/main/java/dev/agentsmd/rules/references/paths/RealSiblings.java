package dev.agentsmd.rules.references.paths;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.RepoPaths;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The files that a document cites and the tree holds. A section that cites one speaks of this tree
 * as it is, and so of its other files of that folder and type.
 */
final class RealSiblings {
  /** What two files have in common that one section cites from one folder. */
  private record SiblingPlace(int section, String folder, String extension) {
    static SiblingPlace of(Mention mention) {
      return new SiblingPlace(
          mention.block().section().span().start(),
          RepoPaths.parent(mention.path()),
          RepoPaths.extension(mention.path()));
    }
  }

  private final Document document;
  private final PathResolver resolver;
  private @Nullable Set<SiblingPlace> placesOfRealFiles;

  RealSiblings(Document document, PathResolver resolver) {
    this.document = document;
    this.resolver = resolver;
  }

  boolean standBeside(Mention mention) {
    return !mention.isBare()
        && PathShape.hasFileExtension(mention.path())
        && placesOfRealFiles().contains(SiblingPlace.of(mention));
  }

  private Set<SiblingPlace> placesOfRealFiles() {
    if (placesOfRealFiles == null) {
      placesOfRealFiles =
          Mentions.in(document).stream()
              .filter(mention -> !mention.isBare() && resolver.literally(mention).isPresent())
              .map(SiblingPlace::of)
              .collect(toSet());
    }
    return placesOfRealFiles;
  }
}
