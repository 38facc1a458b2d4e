package dev.agentsmd.repo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.dircache.DirCache;
import org.eclipse.jgit.dircache.DirCacheEntry;
import org.eclipse.jgit.errors.ConfigInvalidException;
import org.eclipse.jgit.errors.IncorrectObjectTypeException;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.Config;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileBasedConfig;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.TreeWalk;

/** Asks JGit, and refuses the formats that it cannot read. */
final class GitLibrary implements Git {
  private static final String NEEDS_GIT =
      ", which only git can read. Put git on the PATH, and if another user owns the repository,"
          + " name it in git's safe.directory.";

  private final Repository git;
  private final Path root;
  private final Config settings;
  private final IgnoreRules ignored;

  private GitLibrary(Repository git, Path root, Map<String, String> environment)
      throws IOException {
    this.git = git;
    this.root = root;
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home")));
    String xdg = environment.getOrDefault("XDG_CONFIG_HOME", "");
    Path userFolder = (xdg.isEmpty() ? home.resolve(".config") : Path.of(xdg)).resolve("git");
    Path common = git.getCommonDirectory().toPath();
    settings =
        layered(
            userFolder.resolve("config"),
            home.resolve(".gitconfig"),
            common.resolve("config"),
            git.getDirectory().toPath().resolve("config.worktree"));
    String named = settings.getString("core", null, "excludesFile");
    Path global =
        named == null
            ? userFolder.resolve("ignore")
            : named.startsWith("~/") ? home.resolve(named.substring(2)) : root.resolve(named);
    ignored = FolderWalk.ignoreRules(root, List.of(common.resolve("info/exclude"), global));
  }

  static Git open(Path root, boolean bare, Map<String, String> environment) throws IOException {
    ReadOnlySystem.install();
    FileRepositoryBuilder builder = new FileRepositoryBuilder().setMustExist(true);
    if (bare) {
      builder.setGitDir(root.toFile()).setBare();
    } else {
      builder.setWorkTree(root.toFile());
    }
    String index = environment.get("GIT_INDEX_FILE");
    if (index != null && !bare) {
      builder.setIndexFile(root.resolve(index).toFile());
    }
    Repository git = builder.build();
    if ("sha256".equalsIgnoreCase(git.getConfig().getString("extensions", null, "objectFormat"))) {
      git.close();
      throw new BadInputException("The repository uses SHA-256" + NEEDS_GIT);
    }
    return new GitLibrary(git, root, environment);
  }

  /** Later files outrank earlier ones. */
  private Config layered(Path... files) throws IOException {
    Config all = new Config();
    for (Path file : files) {
      FileBasedConfig layer = new FileBasedConfig(all, file.toFile(), git.getFS());
      try {
        layer.load();
      } catch (ConfigInvalidException e) {
        throw new IOException(file + " is not valid", e);
      }
      all = layer;
    }
    return all;
  }

  @Override
  public Listing workTree() throws IOException {
    Map<String, Tracked> tracked = new LinkedHashMap<>();
    for (DirCacheEntry each : index()) {
      boolean watched = !each.isSkipWorkTree() && !each.isAssumeValid();
      tracked.put(each.getPathString(), new Tracked(entry(each), watched));
    }
    FileTree index = new FileTree(tracked.values().stream().map(Tracked::entry).toList(), true);
    return new Listing(tracked, new FolderWalk(root, index, ignored).untracked());
  }

  @Override
  public List<Entry> staged() {
    List<Entry> entries = new ArrayList<>();
    for (DirCacheEntry each : index()) {
      if (!each.isMerged()) {
        throw Unreadable.unmerged(each.getPathString());
      }
      if (!each.isIntentToAdd()) {
        entries.add(entry(each));
      }
    }
    return entries;
  }

  private List<DirCacheEntry> index() {
    try {
      DirCache index = git.readDirCache();
      return List.of(index.getEntriesWithin(""));
    } catch (IOException | IllegalArgumentException e) {
      File[] shared = git.getDirectory().listFiles((in, name) -> name.startsWith("sharedindex."));
      if ((shared != null && shared.length > 0) || settings.getBoolean("index", "sparse", false)) {
        throw new BadInputException("The repository has a split or sparse index" + NEEDS_GIT, e);
      }
      throw Unreadable.index(e);
    }
  }

  private static Entry entry(DirCacheEntry entry) {
    return new Entry(
        entry.getPathString(),
        Entry.Mode.of(entry.getFileMode().toString()),
        entry.getObjectId().name());
  }

  @Override
  public List<Entry> tree(String commit) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(git)) {
      walk.addTree(git.parseCommit(ObjectId.fromString(commit)).getTree());
      walk.setRecursive(true);
      while (walk.next()) {
        entries.add(
            new Entry(
                walk.getPathString(),
                Entry.Mode.of(walk.getFileMode().toString()),
                walk.getObjectId(0).name()));
        FileTree.requireWithinLimit(entries.size());
      }
    }
    return entries;
  }

  @Override
  public Optional<Blob> blob(String id) throws IOException {
    try {
      ObjectLoader object = git.open(ObjectId.fromString(id));
      return Optional.of(
          object.getSize() > Blob.MAX_BYTES
              ? Blob.TOO_LARGE
              : Blob.of(object.getCachedBytes(Blob.MAX_BYTES)));
    } catch (MissingObjectException absent) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> commit(String revision) throws IOException {
    try {
      return Optional.ofNullable(git.resolve(revision + "^{commit}")).map(ObjectId::name);
    } catch (RevisionSyntaxException | MissingObjectException | IncorrectObjectTypeException e) {
      return Optional.empty();
    }
  }

  @Override
  public Optional<String> mergeBase(String commit, String other) throws IOException {
    try (RevWalk walk = new RevWalk(git)) {
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(walk.parseCommit(ObjectId.fromString(commit)));
      walk.markStart(walk.parseCommit(ObjectId.fromString(other)));
      return Optional.ofNullable(walk.next()).map(ObjectId::name);
    }
  }

  @Override
  public CommitLog log(String tip) {
    return new LibraryLog(git, tip);
  }

  @Override
  public Map<String, String> branches() throws IOException {
    Map<String, String> branches = new LinkedHashMap<>();
    for (Ref ref : git.getRefDatabase().getRefsByPrefix("refs/heads/", "refs/remotes/")) {
      branches.put(ref.getName(), ref.getLeaf().getName());
    }
    return branches;
  }

  @Override
  public boolean ignores(String path) {
    return ignored.covers(path, root.resolve(path).toFile().isDirectory());
  }

  @Override
  public boolean isOn(String setting, boolean byDefault) {
    return settings.getBoolean("core", setting, byDefault);
  }

  @Override
  public Path sparsePatterns() {
    return git.getDirectory().toPath().resolve("info/sparse-checkout");
  }

  @Override
  public GitSearch search() {
    return new LibrarySearch(this, git);
  }

  @Override
  public Path objectFolder() {
    return git.getCommonDirectory().toPath().resolve("objects");
  }

  @Override
  public void close() {
    git.close();
  }
}
