package dev.agentsmd.repo;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** One tree of a repository and the contents of its files. Nothing outside the tree can be read. */
public abstract class Snapshot {
  private static final int MAX_LINK_HOPS = 16;

  private final FileTree tree;
  private final Map<String, Optional<Blob>> blobs = new HashMap<>();
  private @Nullable SourceSearch sources;
  private History history = History.NONE;

  protected Snapshot(FileTree tree) {
    this.tree = tree;
  }

  public static Snapshot empty() {
    return new Snapshot(new FileTree(List.of(), true)) {
      @Override
      protected Map<String, Blob> load(List<Entry> entries) {
        return Map.of();
      }
    };
  }

  /**
   * Reads these entries in as few round trips as it can, and leaves out those that are not to be
   * had.
   */
  protected abstract Map<String, Blob> load(List<Entry> entries);

  public final FileTree tree() {
    return tree;
  }

  /** The search of this snapshot's source files. */
  @API(status = INTERNAL)
  public final synchronized SourceSearch sources() {
    if (sources == null) {
      sources = newSearch();
    }
    return sources;
  }

  @API(status = INTERNAL)
  protected SourceSearch newSearch() {
    return new SourceSearch(this);
  }

  /** Reads many files at once, so that reading them one by one afterwards costs no round trip. */
  public final synchronized void prefetch(Collection<String> paths) {
    if (readsAhead()) {
      fetch(paths);
    }
  }

  /** Whether it pays to read a file before it is needed. */
  @API(status = INTERNAL)
  public boolean readsAhead() {
    return true;
  }

  private void fetch(Collection<String> paths) {
    List<Entry> wanted =
        paths.stream()
            .distinct()
            .filter(path -> !blobs.containsKey(path))
            .flatMap(path -> tree.entry(path).stream())
            .filter(entry -> entry.mode() != Entry.Mode.SUBMODULE)
            .toList();
    if (!wanted.isEmpty()) {
      Map<String, Blob> loaded = load(wanted);
      wanted.forEach(
          entry -> blobs.put(entry.path(), Optional.ofNullable(loaded.get(entry.path()))));
    }
  }

  /** The bytes at a path. Those of a symlink are its target's name. */
  public final synchronized Optional<Blob> read(String path) {
    if (!blobs.containsKey(path)) {
      fetch(List.of(path));
    }
    return blobs.getOrDefault(path, Optional.empty());
  }

  /**
   * Where a path leads once its symlinks are followed, whether or not anything is there. Empty for
   * a loop and for a link that leaves the repository.
   */
  public final Optional<String> follow(String path) {
    Optional<String> current = Optional.of(path);
    for (int hop = 0; hop < MAX_LINK_HOPS && current.isPresent(); hop++) {
      String at = current.get();
      if (!tree.passesThroughALink(at)) {
        return current;
      }
      Optional<String> link =
          RepoPaths.upFrom(at).stream()
              .filter(prefix -> tree.hasMode(prefix, Entry.Mode.SYMLINK))
              .findFirst();
      if (link.isEmpty()) {
        return current;
      }
      String rest = RepoPaths.below(link.get(), at);
      current =
          read(link.get())
              .map(Blob::utf8)
              .filter(target -> !target.startsWith("/"))
              .flatMap(
                  target -> RepoPaths.resolve(RepoPaths.parent(link.get()), target + "/" + rest));
    }
    return Optional.empty();
  }

  /** The regular file that a path leads to. */
  public final Optional<String> realFile(String path) {
    return follow(path).filter(real -> tree.entry(real).filter(Entry::isRegular).isPresent());
  }

  /**
   * Why git would miss or misread a change to the file at this path, which need not exist: a clause
   * that starts with the path. It knows what the tree cannot show, such as a user's ignore files.
   */
  @API(status = INTERNAL)
  public Optional<String> obstacleToWriting(String path) {
    return Optional.empty();
  }

  /** The first obstacle to any of these changes. */
  @API(status = INTERNAL)
  public final Optional<String> obstacleToWriting(List<FileChange> changes) {
    return changes.stream()
        .flatMap(change -> obstacleToWriting(change.path()).stream())
        .findFirst();
  }

  /** The two trees of a review have none, so that they are judged alike and at no further cost. */
  @API(status = INTERNAL)
  public final History history() {
    return history;
  }

  /** For whoever has just made this snapshot, and knows what came before it. */
  @API(status = INTERNAL)
  public final Snapshot knowing(History past) {
    history = past;
    return this;
  }

  /** This snapshot as it would be after some changes. */
  public final Snapshot with(List<FileChange> changes) {
    return changes.isEmpty() ? this : new ChangedSnapshot(this, changes).knowing(history);
  }
}
