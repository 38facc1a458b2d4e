package dev.agentsmd.rules.references.paths;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.List;
import java.util.Optional;

/** Finds the mentions of one file that led somewhere at the base, and do so no more. */
final class BrokenByChange {
  private final InstructionFile file;
  private final Workspace workspace;
  private final Workspace.Past past;
  private final PathResolver resolver;
  private final PathResolver before;

  BrokenByChange(
      InstructionFile file, Workspace workspace, Workspace.Past past, PathResolver resolver) {
    this.file = file;
    this.workspace = workspace;
    this.past = past;
    this.resolver = resolver;
    before = new PathResolver(past.workspace(), file);
  }

  Optional<MissingPath> of(Mention mention) {
    if (resolver.literally(mention).isPresent() || !isMeantAsPath(mention)) {
      return Optional.empty();
    }
    Optional<PathResolver.Place> was =
        before
            .literally(mention)
            .filter(
                place ->
                    past.workspace().tree().exists(place.path())
                        && !isStillMeaningful(mention, place))
            .or(() -> resolver.resolves(mention) ? Optional.empty() : soleShortened(mention));
    return was.filter(
            place ->
                !workspace.project().ignores(place.path()) && Stance.of(mention) != Stance.DENIED)
        .map(place -> new MissingPath(mention, place, Absence.leftBy(past, place.path())));
  }

  /**
   * A common name such as {@code package.json} goes on meaning the others when one of them goes.
   */
  private boolean isStillMeaningful(Mention mention, PathResolver.Place place) {
    boolean othersBefore =
        past.workspace().tree().endingWith(mention.path()).stream()
            .anyMatch(path -> !path.equals(place.path()) && workspace.tree().exists(path));
    return (othersBefore && mention.isBare() && !mention.isFolder())
        || (resolver.asModule(mention) && !PathShape.hasFileExtension(mention.path()));
  }

  private static boolean isMeantAsPath(Mention mention) {
    return mention.origin() != Mention.Origin.PROSE
        || PathShape.hasFileExtension(mention.path())
        || mention.isFolder()
        || RepoPaths.segments(mention.path()).size() > 2;
  }

  private Optional<PathResolver.Place> soleShortened(Mention mention) {
    List<String> matches = before.asShortened(mention);
    if (matches.size() != 1
        || (file.origin().kind().isOnDemand() && mention.isBare())
        || (mention.isBare() && Stance.of(mention) != Stance.PLAIN)) {
      return Optional.empty();
    }
    return Optional.of(PathResolver.Place.endingWith(matches.get(0), mention));
  }
}
