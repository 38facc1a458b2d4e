package dev.agentsmd.rules.references.paths;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.History;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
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
  /** A mention that is dead, the place that it means, and what is known about it. */
  public record Missing(
      Mention mention, PathResolver.Place place, Absence absence, boolean doubtful) {
    Missing(Mention mention, PathResolver.Place place, Absence absence) {
      this(mention, place, absence, false);
    }
  }

  /** A mention that leads nowhere, with the place at which the tree and the text expect it. */
  private record Unresolved(
      Optional<PathResolver.Place> expected, List<PathResolver.Place> former) {}

  /** What two files have in common that one section cites from one folder. */
  private record SiblingPlace(int section, String folder, String extension) {
    static SiblingPlace of(Mention mention) {
      return new SiblingPlace(
          mention.block().section().span().start(),
          RepoPaths.parent(mention.path()),
          RepoPaths.extension(mention.path()));
    }
  }

  private static final Workspace.Shared<Map<String, MissingPaths>> BY_FILE =
      new Workspace.Shared<>(workspace -> new HashMap<>());

  private final InstructionFile file;
  private final Workspace workspace;
  private final PathResolver resolver;
  private final Optional<PathResolver> resolverAtBase;

  private final Map<String, List<Mention>> byPath = new HashMap<>();
  private final Map<String, Set<Section>> excusingSections = new HashMap<>();
  private final IdentityHashMap<Mention, Optional<Unresolved>> unresolved = new IdentityHashMap<>();
  private final Map<String, Boolean> denied = new HashMap<>();
  private @Nullable NearbyPaths nearby;
  private @Nullable Set<SiblingPlace> placesOfRealFiles;
  private @Nullable Map<Section, Integer> imaginedFrom;

  private MissingPaths(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    resolver = new PathResolver(workspace, file);
    resolverAtBase = workspace.past().map(past -> new PathResolver(past.workspace(), file));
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

  public Stream<Missing> find() {
    Set<String> reported = new HashSet<>();
    return Mentions.in(file.document()).stream()
        .flatMap(mention -> brokenByChange(mention).or(() -> missingBefore(mention)).stream())
        .filter(missing -> !isLinkLabel(missing.mention()))
        .filter(missing -> !hangsUnder(missing, reported));
  }

  /**
   * An example goes on for its section. A path that is called optional, made or gone is so in the
   * whole file.
   */
  private boolean isExcused(Mention mention) {
    Set<Section> excusing =
        excusingSections.computeIfAbsent(mention.path(), this::sectionsThatExcuse);
    return excusing.contains(file.document().root())
        || excusing.contains(mention.block().section());
  }

  private Set<Section> sectionsThatExcuse(String path) {
    Section wholeFile = file.document().root();
    return mentionsOf(path).stream()
        .filter(mention -> !resolver.resolves(mention) && !isClaimedToExist(mention))
        .map(mention -> Stance.isSaidToBeAbsent(mention) ? wholeFile : mention.block().section())
        .collect(toSet());
  }

  private boolean isDeniedInTheFile(Mention mention) {
    return denied.computeIfAbsent(
        mention.path(),
        path -> mentionsOf(path).stream().anyMatch(each -> Stance.of(each) == Stance.DENIED));
  }

  private List<Mention> mentionsOf(String path) {
    if (byPath.isEmpty()) {
      byPath.putAll(Mentions.in(file.document()).stream().collect(groupingBy(Mention::path)));
    }
    return byPath.getOrDefault(path, List.of());
  }

  /** What is drawn below a missing folder is the same fault. */
  private static boolean hangsUnder(Missing missing, Set<String> reported) {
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

  private Optional<Missing> brokenByChange(Mention mention) {
    if (resolverAtBase.isEmpty()
        || resolver.literally(mention).isPresent()
        || !isMeantAsPath(mention)) {
      return Optional.empty();
    }
    PathResolver before = resolverAtBase.get();
    Workspace.Past past = workspace.past().orElseThrow();
    Optional<PathResolver.Place> was =
        before
            .literally(mention)
            .filter(
                place ->
                    past.workspace().tree().exists(place.path())
                        && !isStillMeaningful(mention, place, past))
            .or(
                () ->
                    resolver.resolves(mention) ? Optional.empty() : soleShortened(before, mention));
    return was.filter(
            place ->
                !workspace.project().ignores(place.path()) && Stance.of(mention) != Stance.DENIED)
        .map(place -> new Missing(mention, place, Absence.leftBy(past, place.path())));
  }

  /**
   * A common name such as {@code package.json} goes on meaning the others when one of them goes.
   */
  private boolean isStillMeaningful(
      Mention mention, PathResolver.Place place, Workspace.Past past) {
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

  private Optional<PathResolver.Place> soleShortened(PathResolver before, Mention mention) {
    List<String> matches = before.asShortened(mention);
    if (matches.size() != 1
        || (file.origin().kind().isOnDemand() && mention.isBare())
        || (mention.isBare() && Stance.of(mention) != Stance.PLAIN)) {
      return Optional.empty();
    }
    return Optional.of(PathResolver.Place.endingWith(matches.get(0), mention));
  }

  private Optional<Missing> missingBefore(Mention mention) {
    return unresolved(mention)
        .flatMap(
            places ->
                miscased(mention)
                    .filter(missing -> !isExcused(mention))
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
        expectedPlaces().of(mention).filter(place -> shouldBeTracked(place) && !isExcused(mention));
    List<PathResolver.Place> former =
        workspace.snapshot().history().isAtHand()
                && !expectedPlaces().isAToolsState(mention)
                && !isDeniedInTheFile(mention)
            ? new FormerPlaces(file, resolver, nearby()).of(mention)
            : List.of();
    boolean isSuspect = expected.isPresent() || !former.isEmpty() || miscased(mention).isPresent();
    return isSuspect && !resolver.isIgnored(mention)
        ? Optional.of(new Unresolved(expected, former))
        : Optional.empty();
  }

  private Optional<Missing> removed(Mention mention, Unresolved places) {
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
                            new Missing(
                                mention,
                                place,
                                Absence.after(removal, workspace.tree(), place.path())))
                    .stream())
        .findFirst();
  }

  /** What was never there is often planned, built, or another project's. */
  private Missing expected(Mention mention, PathResolver.Place place) {
    Absence absence = Absence.of(workspace.tree(), place.path());
    boolean doubtful =
        !absence.corroborated()
            && PathHistory.history(workspace).neverHeld(place.path())
            && !standsBesideARealSibling(mention);
    return new Missing(mention, place, absence, doubtful);
  }

  /** A section that cites a real file of the same folder and type speaks of this tree as it is. */
  private boolean standsBesideARealSibling(Mention mention) {
    return !mention.isBare()
        && PathShape.hasFileExtension(mention.path())
        && placesOfRealFiles().contains(SiblingPlace.of(mention));
  }

  private Set<SiblingPlace> placesOfRealFiles() {
    if (placesOfRealFiles == null) {
      placesOfRealFiles =
          Mentions.in(file.document()).stream()
              .filter(mention -> !mention.isBare() && resolver.literally(mention).isPresent())
              .map(SiblingPlace::of)
              .collect(toSet());
    }
    return placesOfRealFiles;
  }

  private Optional<Missing> miscased(Mention mention) {
    if (mention.isBare() || mention.origin() == Mention.Origin.PROSE) {
      return Optional.empty();
    }
    for (PathResolver.Place place : resolver.readings(mention)) {
      Optional<Absence> absence = Absence.ofCase(workspace.tree(), place.path());
      if (absence.isPresent()) {
        return Optional.of(new Missing(mention, place, absence.get()));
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

  private boolean isClaimedToExist(Mention mention) {
    Stance stance = Stance.of(mention);
    // A file that another skill has under the same path is not one to be made.
    boolean isAnotherSkills =
        file.kind().isSkill() && !workspace.tree().endingWith(mention.path()).isEmpty();
    return (stance == Stance.PLAIN && !followsAnImaginedCase(mention))
        || (stance == Stance.SUPPOSED && isAnotherSkills)
        || (stance == Stance.EXAMPLE && expectedPlaces().isAmongRealExamples(mention));
  }

  /** A walk-through that opens with imagined code goes on to the end of its section. */
  private boolean followsAnImaginedCase(Mention mention) {
    if (imaginedFrom == null) {
      imaginedFrom =
          file.document().blocks().stream()
              .filter(block -> block instanceof CodeBlock && Stance.isImagined(block))
              .collect(toMap(Block::section, block -> block.span().start(), Math::min));
    }
    return imaginedFrom.getOrDefault(mention.block().section(), Integer.MAX_VALUE)
        < mention.span().start();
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
