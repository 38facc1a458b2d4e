package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.repo.History;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** Sorts one file's mentions into the dead and the harmless. */
@API(status = INTERNAL)
public final class MissingPaths {
  /** A mention that leads nowhere, with the place at which the tree and the text expect it. */
  private record Unresolved(
      Optional<PathResolver.Place> expected, List<PathResolver.Place> former) {}

  private static final Workspace.Shared<Map<String, MissingPaths>> BY_FILE =
      new Workspace.Shared<>(workspace -> new HashMap<>());

  private final InstructionFile file;
  private final Workspace workspace;
  private final PathResolver resolver;
  private final Optional<BrokenByChange> brokenByChange;
  private final PathExcuses excuses;
  private final RealSiblings realSiblings;
  private final IdentityHashMap<Mention, Optional<Unresolved>> unresolved = new IdentityHashMap<>();
  private @Nullable NearbyPaths nearby;

  private MissingPaths(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    resolver = new PathResolver(workspace, file);
    brokenByChange =
        workspace.past().map(past -> new BrokenByChange(file, workspace, past, resolver));
    excuses = new PathExcuses(file, workspace, resolver, this::expectedPlaces);
    realSiblings = new RealSiblings(file.document(), resolver);
  }

  public static MissingPaths of(InstructionFile file, Workspace workspace) {
    return workspace
        .get(BY_FILE)
        .computeIfAbsent(file.path(), path -> new MissingPaths(file, workspace));
  }

  /** The missing paths that are reported unless history speaks against it. */
  Stream<String> expectedPaths() {
    return allUnresolved().flatMap(each -> each.expected().stream()).map(PathResolver.Place::path);
  }

  /** The missing paths that are reported only if history speaks for it. */
  Stream<String> possiblePaths() {
    return allUnresolved().flatMap(each -> each.former().stream()).map(PathResolver.Place::path);
  }

  private Stream<Unresolved> allUnresolved() {
    return Mentions.in(file.document()).stream()
        .flatMap(
            mention -> unresolved(mention).filter(each -> miscased(mention).isEmpty()).stream());
  }

  public Stream<MissingPath> find() {
    Set<String> reported = new HashSet<>();
    return Mentions.in(file.document()).stream()
        .flatMap(
            mention ->
                brokenByChange
                    .flatMap(broken -> broken.of(mention))
                    .or(() -> missingBefore(mention))
                    .stream())
        .filter(missing -> !isLinkLabel(missing.mention()))
        .filter(missing -> !hangsUnder(missing, reported));
  }

  /** What is drawn below a missing folder is the same fault. */
  private static boolean hangsUnder(MissingPath missing, Set<String> reported) {
    Mention mention = missing.mention();
    if (mention.origin() != Mention.Origin.TREE) {
      return false;
    }
    reported.add(RepoPaths.join(mention.folder(), mention.path()));
    return RepoPaths.upFrom(mention.folder()).stream().anyMatch(reported::contains);
  }

  /** The link's destination is what counts, and {@code dead-link} judges that. */
  private boolean isLinkLabel(Mention mention) {
    Span after =
        new Span(
            mention.span().end(),
            Math.min(mention.block().span().end(), mention.span().end() + 200));
    return Sorted.within(file.document().links(), link -> link.destination().span(), after).stream()
        .findFirst()
        .filter(
            link ->
                link.destination().span().start() - link.label().length() - "](<".length()
                    <= mention.span().start())
        .isPresent();
  }

  private Optional<MissingPath> missingBefore(Mention mention) {
    return unresolved(mention)
        .flatMap(
            places ->
                miscased(mention)
                    .filter(missing -> !excuses.isExcused(mention))
                    .or(() -> removed(mention, places))
                    .or(() -> places.expected().map(place -> expected(mention, place))));
  }

  private Optional<Unresolved> unresolved(Mention mention) {
    // Most words with a slash or a dot in them are prose, and are let go before any look-up.
    boolean isBareProse =
        mention.origin() == Mention.Origin.PROSE
            && mention.isBare()
            && !mention.path().endsWith(".md");
    return isBareProse || resolver.resolves(mention)
        ? Optional.empty()
        : unresolved.computeIfAbsent(mention, this::placesOf);
  }

  private Optional<Unresolved> placesOf(Mention mention) {
    if (file.document().markers().isManaged(mention.span())) {
      return Optional.empty();
    }
    Optional<PathResolver.Place> expected =
        expectedPlaces()
            .of(mention)
            .filter(place -> shouldBeTracked(place) && !excuses.isExcused(mention));
    List<PathResolver.Place> former =
        workspace.snapshot().history().isAtHand()
                && FormerPlaces.couldBeOurs(mention)
                && !expectedPlaces().isAToolsState(mention)
                && !excuses.isDeniedInTheFile(mention)
            ? new FormerPlaces(file, resolver, nearby()).of(mention)
            : List.of();
    boolean isSuspect = expected.isPresent() || !former.isEmpty() || miscased(mention).isPresent();
    return isSuspect && !resolver.isIgnored(mention)
        ? Optional.of(new Unresolved(expected, former))
        : Optional.empty();
  }

  private Optional<MissingPath> removed(Mention mention, Unresolved places) {
    History history = PathHistory.history(workspace);
    return Stream.concat(places.expected().stream(), places.former().stream())
        .flatMap(
            place ->
                history
                    .removalOf(place.path())
                    .filter(removal -> !workspace.project().ignores(place.path()))
                    .filter(
                        removal ->
                            places.expected().isPresent()
                                || FormerPlaces.isStillMeant(mention, removal))
                    .map(
                        removal ->
                            new MissingPath(
                                mention,
                                place,
                                Absence.after(removal, workspace.tree(), place.path())))
                    .stream())
        .findFirst();
  }

  /** What was never there is often planned, built, or another project's. */
  private MissingPath expected(Mention mention, PathResolver.Place place) {
    Absence absence = Absence.of(workspace.tree(), place.path());
    boolean doubtful =
        !absence.corroborated()
            && PathHistory.history(workspace).neverHeld(place.path())
            && !realSiblings.standBeside(mention);
    return new MissingPath(mention, place, absence, doubtful);
  }

  private Optional<MissingPath> miscased(Mention mention) {
    if (mention.isBare() || mention.origin() == Mention.Origin.PROSE) {
      return Optional.empty();
    }
    for (PathResolver.Place place : resolver.readings(mention)) {
      Optional<Absence> absence = Absence.ofCase(workspace.tree(), place.path());
      if (absence.isPresent()) {
        return Optional.of(new MissingPath(mention, place, absence.get()));
      }
    }
    return Optional.empty();
  }

  private boolean shouldBeTracked(PathResolver.Place place) {
    String absent = RepoPaths.below(workspace.tree().nearestFolder(place.path()), place.path());
    // A folder called "build" is no output where a tracked file of this name lies in one.
    boolean isTrackedElsewhere =
        absent.contains("/")
            && workspace.tree().named(RepoPaths.name(absent)).stream()
                .anyMatch(
                    namesake ->
                        ExemptPaths.isTransient(namesake)
                            && namesake.endsWith(
                                RepoPaths.name(RepoPaths.parent(absent))
                                    + "/"
                                    + RepoPaths.name(absent)));
    return !ExemptPaths.isInvented(absent)
        && (isTrackedElsewhere || !ExemptPaths.isTransient(absent));
  }

  private ExpectedPlaces expectedPlaces() {
    return new ExpectedPlaces(file, workspace, resolver, nearby());
  }

  /** It looks up every mention, which a file without a doubtful one is spared. */
  private NearbyPaths nearby() {
    if (nearby == null) {
      nearby = new NearbyPaths(file.document(), resolver::resolves);
    }
    return nearby;
  }
}
