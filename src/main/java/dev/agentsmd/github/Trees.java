package dev.agentsmd.github;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lists the trees of one repository's commits, for one job. A tree that is too large for one answer
 * is listed in parts, which are kept by id for later jobs.
 */
final class Trees {
  /** The listings that a job has for what it needs, whatever other jobs have spent. */
  private static final int RESERVE = 150;

  /** A tree that lacks only this many folders is finished from the reserve. */
  private static final int FEW = 10;

  /** As many as an agent follows imports. */
  private static final int MAX_HOPS = 5;

  private final RemoteRepository repository;
  private final Blobs blobs;
  private final ObjectCache.Shelf cache;
  private final TreeSizeSurvey survey;

  /** The cache may drop a folder before the job that listed it has come to it. */
  private final Map<String, PackedFolder> listed = new ConcurrentHashMap<>();

  private final Set<String> unlistable = ConcurrentHashMap.newKeySet();
  private int reserve = RESERVE;

  Trees(RemoteRepository repository, Blobs blobs, ObjectCache.Shelf cache) {
    this.repository = repository;
    this.blobs = blobs;
    this.cache = cache;
    this.survey = cache.survey(repository.fullName());
  }

  /** Empty if the tree is too large for one answer. */
  Optional<Snapshot> atOnce(String commit) {
    return survey
        .inTurn(() -> recursively("", commit))
        .map(listing -> new FileTree(PairedTreeWalk.leaves("", listing.tree(), blobs), true))
        .map(tree -> new RemoteSnapshot(tree, Set.of(), blobs, repository, commit));
  }

  /**
   * A snapshot of each commit, all with the same folders listed. Where the commits differ comes
   * first, and then where agents look. The rest is listed as far as the hour's allowance goes.
   *
   * @param commits the base first, if there is one
   * @param needs gives the paths that a snapshot's instructions lead to
   */
  List<Snapshot> inParts(List<String> commits, Function<Snapshot, Stream<String>> needs) {
    PairedTreeWalk descent = survey.inTurn(() -> descend(commits));
    List<Snapshot> snapshots = snapshots(descent, commits);
    for (int hop = 0; hop < MAX_HOPS && !descent.unlisted().isEmpty(); hop++) {
      Set<String> onTheWay =
          snapshots.stream()
              .flatMap(needs)
              .flatMap(path -> RepoPaths.upFrom(path).stream())
              .collect(toSet());
      if (!descent.open(needing(among(onTheWay)))) {
        break;
      }
      snapshots = snapshots(descent, commits);
    }
    return snapshots;
  }

  private PairedTreeWalk descend(List<String> commits) {
    PairedTreeWalk descent = new PairedTreeWalk(commits);
    descent.open(needing(place -> place.path().isEmpty() || place.differs()));
    descent.open(needing(place -> isWhereAgentsLook(place.path())));
    descent.open(source(place -> survey.spend(Instant.now())));
    Set<String> lacking = descent.unlisted();
    while (lacking.size() <= FEW && descent.open(needing(among(lacking)))) {
      lacking = descent.unlisted();
    }
    // Text could hide there. A folder that is too large to list at the base is nobody's doing.
    if (descent.unlistedChanges().anyMatch(place -> !unlistable.contains(place.ids().get(0)))) {
      throw PastALimitException.byTheChange(
          "This pull request changes more than one review can list. Comment `/agentsmd review`"
              + " to go on from where this one stopped, or split the pull request.");
    }
    return descent;
  }

  private static Predicate<PairedTreeWalk.Place> among(Set<String> paths) {
    return place -> paths.contains(place.path());
  }

  private static boolean isWhereAgentsLook(String path) {
    return RepoPaths.name(path).startsWith(".") || path.equals("docs");
  }

  private List<Snapshot> snapshots(PairedTreeWalk descent, List<String> commits) {
    List<FileTree> trees = descent.trees(blobs);
    Set<String> unlisted = descent.unlisted();
    return IntStream.range(0, commits.size())
        .<Snapshot>mapToObj(
            side ->
                new RemoteSnapshot(trees.get(side), unlisted, blobs, repository, commits.get(side)))
        .toList();
  }

  private PairedTreeWalk.Source needing(Predicate<PairedTreeWalk.Place> isNeeded) {
    return source(place -> isNeeded.test(place) && (reserve-- > 0 || survey.spend(Instant.now())));
  }

  /** A folder that is known costs nothing, and any other is listed if the predicate pays for it. */
  private PairedTreeWalk.Source source(Predicate<PairedTreeWalk.Place> pays) {
    return (place, id) -> {
      Optional<PackedFolder> known = known(id);
      if (known.isPresent() || unlistable.contains(id) || !pays.test(place)) {
        return known;
      }
      list(place.path(), id);
      return known(id);
    };
  }

  private Optional<PackedFolder> known(String id) {
    return Optional.ofNullable(listed.get(id)).or(() -> cache.folder(id));
  }

  private void list(String path, String id) {
    recursively(path, id).ifPresent(listing -> keep(listing.wholeFolders(id)));
    if (!listed.containsKey(id)) {
      TreeResponse level = TreeResponse.oneLevel(repository, id);
      if (level.truncated()) {
        unlistable.add(id);
      } else {
        keep(Map.of(id, PackedFolder.of(level.tree())));
      }
    }
  }

  /** Empty if GitHub cuts the listing short, or did so for this path before. */
  private Optional<TreeResponse> recursively(String path, String id) {
    if (survey.isTooLarge(path)) {
      return Optional.empty();
    }
    TreeResponse listing = TreeResponse.recursive(repository, id);
    survey.note(path, listing);
    if (listing.truncated()) {
      keep(listing.wholeFolders(id));
      return Optional.empty();
    }
    return Optional.of(listing);
  }

  private void keep(Map<String, PackedFolder> folders) {
    listed.putAll(folders);
    folders.forEach(cache::put);
  }
}
