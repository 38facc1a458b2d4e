package dev.agentsmd.repo;

import static java.util.Objects.requireNonNullElse;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A folder given on the command line: a work tree or a part of one, a bare repository, or a plain
 * folder.
 */
public final class LocalRepository implements AutoCloseable {
  private static final int MAX_PAST_PATHS = 500;
  private static final int MAX_PAST_COMMITS = 50;
  private static final List<String> MAIN_BRANCHES = List.of("main", "master", "trunk", "develop");

  private final Path root;
  private final DiskLocation place;
  private final Sort sort;
  private final @Nullable Git git;

  private enum Sort {
    WORK_TREE,
    BARE,
    PLAIN
  }

  private LocalRepository(Path root, DiskLocation place, Sort sort, @Nullable Git git) {
    this.root = root;
    this.place = place;
    this.sort = sort;
    this.git = git;
  }

  public static LocalRepository open(Path given) {
    if (!Files.isDirectory(given)) {
      throw new BadInputException("No such folder: " + given);
    }
    return open(List.of(given), System.getenv());
  }

  /** Opens what holds these files and folders. The environment is the one that git is to see. */
  @API(status = INTERNAL)
  public static LocalRepository open(List<Path> given, Map<String, String> environment) {
    return Unreadable.unless(() -> open(DiskLocation.of(given), environment));
  }

  private static LocalRepository open(DiskLocation place, Map<String, String> environment)
      throws IOException {
    if (place.isBareRepository()) {
      Path root = place.folder();
      return new LocalRepository(root, place, Sort.BARE, Git.open(root, true, environment));
    }
    Optional<Path> root = place.workTree();
    if (root.isEmpty()) {
      return new LocalRepository(place.plainRoot(), place, Sort.PLAIN, null);
    }
    Git git = Git.open(root.get(), false, environment);
    if (isLeftOut(DiskLocation.below(root.get(), place.folder()), git)) {
      git.close();
      return new LocalRepository(place.folder(), place, Sort.PLAIN, null);
    }
    return new LocalRepository(root.get(), place, Sort.WORK_TREE, git);
  }

  private static boolean isLeftOut(String folder, Git git) throws IOException {
    return !folder.isEmpty()
        && git.ignores(folder)
        && git.workTree().tracked().keySet().stream()
            .noneMatch(path -> RepoPaths.isWithin(path, folder));
  }

  /** The folder that was given, or that holds all that was given, as a path in the repository. */
  public String scope() {
    return DiskLocation.below(root, place.folder());
  }

  /** The files and folders that were given, as paths in the repository. */
  @API(status = INTERNAL)
  public List<String> paths() {
    return place.paths().stream().map(path -> DiskLocation.below(root, path)).toList();
  }

  public String name() {
    return String.valueOf(root.getFileName());
  }

  /** The work tree, or {@code HEAD} where there is none. */
  public Snapshot current() {
    return withHistory(Unreadable.unless(this::present), "HEAD");
  }

  private LocalSnapshot present() throws IOException {
    return switch (sort) {
      case BARE -> stored(commit("HEAD"));
      case PLAIN -> new FolderSnapshot(root);
      case WORK_TREE -> new WorkTreeSnapshot(root, git());
    };
  }

  public Snapshot at(String revision) {
    String commit = Unreadable.unless(() -> commit(revision));
    return withHistory(Unreadable.unless(() -> stored(commit)), commit);
  }

  /** A shallow clone cannot tell what never was from what it did not fetch. */
  private Snapshot withHistory(Snapshot snapshot, String tip) {
    return git == null || Files.exists(git.objectFolder().resolveSibling("shallow"))
        ? snapshot
        : snapshot.knowing(
            new History(git.log(tip), snapshot.tree(), MAX_PAST_PATHS, MAX_PAST_COMMITS));
  }

  /** False until the first commit is made. */
  @API(status = INTERNAL)
  public boolean hasHead() {
    return Unreadable.unless(() -> git().commit("HEAD")).isPresent();
  }

  /** The change from the merge base to {@code head}, or to {@link #current} if that is null. */
  public Change change(String base, @Nullable String head) {
    return Unreadable.unless(
        () ->
            between(
                mergeBase(base, requireNonNullElse(head, "HEAD")),
                head == null ? present() : stored(commit(head))));
  }

  /** The change from the merge base to the index. Before the first commit, all of it is new. */
  @API(status = INTERNAL)
  public Change staged(String base) {
    if (sort == Sort.BARE) {
      throw new BadInputException(root + " is a bare repository, where nothing is staged.");
    }
    return Unreadable.unless(
        () ->
            between(
                hasHead()
                    ? mergeBase(base, "HEAD")
                    : new StoredSnapshot(git(), List.of(), Optional.empty()),
                new StoredSnapshot(git(), git().staged(), Optional.empty())));
  }

  private static Change between(LocalSnapshot base, LocalSnapshot head) throws IOException {
    return new Change(base, head, Renames.between(base, head));
  }

  private LocalSnapshot mergeBase(String base, String head) throws IOException {
    Optional<String> common = git().mergeBase(commit(base), commit(head));
    if (common.isEmpty()) {
      throw new BadInputException(
          base
              + " and "
              + head
              + " share no history. In a shallow clone, run: git fetch --unshallow");
    }
    return stored(common.get());
  }

  private String commit(String revision) throws IOException {
    return git()
        .commit(revision)
        .orElseThrow(() -> new BadInputException("Unknown revision: " + revision));
  }

  private LocalSnapshot stored(String commit) throws IOException {
    try {
      return new StoredSnapshot(git(), git().tree(commit), Optional.of(commit));
    } catch (IOException e) {
      if (Unreadable.isPartialClone(git())) {
        throw Unreadable.absent("the tree of " + commit, git());
      }
      throw e;
    }
  }

  public List<String> branches() {
    return sort == Sort.PLAIN
        ? List.of()
        : Unreadable.unless(git()::branches).keySet().stream()
            .map(name -> name.replaceFirst("^refs/(heads|remotes/[^/]+)/", ""))
            .filter(name -> !name.equals("HEAD"))
            .distinct()
            .toList();
  }

  /** The branch that {@code origin/HEAD} names, or else one with a customary name. */
  @API(status = INTERNAL)
  public Optional<String> mainBranch() {
    Map<String, String> branches = Unreadable.unless(git()::branches);
    Stream<String> customary =
        MAIN_BRANCHES.stream()
            .flatMap(name -> Stream.of("refs/heads/" + name, "refs/remotes/origin/" + name));
    return Stream.concat(Stream.ofNullable(branches.get("refs/remotes/origin/HEAD")), customary)
        .filter(branches::containsKey)
        .findFirst()
        .map(name -> name.replaceFirst("^refs/(heads|remotes)/", ""));
  }

  /** Settles a write that was killed. A command that writes calls it before it reads the tree. */
  @API(status = INTERNAL)
  public void settleInterruptedWrite() {
    if (sort != Sort.BARE) {
      new FolderWriter(root).settle();
    }
  }

  /** Makes all the changes on disk, or none. */
  public void write(List<FileChange> changes) {
    if (sort == Sort.BARE) {
      throw new BadInputException(
          root + " is a bare repository, with no files to change. Use --dry-run.");
    }
    requireThatGitWouldSee(changes);
    new FolderWriter(root).write(changes);
  }

  private void requireThatGitWouldSee(List<FileChange> changes) {
    Optional<String> obstacle =
        changes.isEmpty() ? Optional.empty() : current().obstacleToWriting(changes);
    if (obstacle.isPresent()) {
      throw new BadInputException(obstacle.get() + ". Nothing was changed.");
    }
  }

  private Git git() {
    if (git == null) {
      throw new BadInputException(root + " is not a git repository, so it has no revisions.");
    }
    return git;
  }

  @Override
  public void close() {
    if (git != null) {
      git.close();
    }
  }
}
