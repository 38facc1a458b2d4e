package dev.agentsmd.repo;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * What became of paths that a tree lacks. It knows only those that were {@linkplain #lookUp looked
 * up}, and never changes an answer, so that a tree is judged alike before and after a fix.
 */
@API(status = INTERNAL)
public final class History {
  /** For a tree whose past is not to be had. */
  public static final History NONE = new History(null, new FileTree(List.of(), true), 0, 0);

  private static final int MAX_BATCHES = 4;
  private static final int MAX_RENAMES = 3;
  private static final int MAX_SUBJECTS = 100;
  private static final int MAX_SUBJECT_LENGTH = 300;

  /**
   * How a path went.
   *
   * @param commit the one that deleted or renamed it, unless that is yet to be made or was not read
   * @param successor where renames took it
   */
  public record Removal(Optional<String> commit, Optional<String> successor) {}

  private final @Nullable CommitLog log;
  private final FileTree tree;
  private final int maxPaths;
  private final Set<String> asked = new HashSet<>();
  private final Set<String> neverHeld = new HashSet<>();
  private final Map<String, Removal> removals = new HashMap<>();
  private final Map<String, CommitLog.Losses> losses = new HashMap<>();
  private int batchesLeft = MAX_BATCHES;
  private int commitsLeft;

  /** It asks about so many paths at once, and reads so many commits in all. */
  public History(@Nullable CommitLog log, FileTree tree, int maxPaths, int maxCommits) {
    this.log = log;
    this.tree = tree;
    this.maxPaths = maxPaths;
    this.commitsLeft = maxCommits;
  }

  /** False where it is no use to gather paths. */
  public boolean isAtHand() {
    return log != null;
  }

  /** Asks about many paths at once. Past the bound, the last ones stay unknown for good. */
  public synchronized void lookUp(Collection<String> paths) {
    List<String> batch = unasked(paths);
    if (log == null || batch.isEmpty() || batchesLeft == 0) {
      return;
    }
    batchesLeft = batch.size() > maxPaths ? 0 : batchesLeft - 1;
    batch = batch.subList(0, Math.min(maxPaths, batch.size()));
    try {
      for (int hop = 0; hop < MAX_RENAMES && !batch.isEmpty(); hop++) {
        ask(log, batch);
        batch = unasked(successorsThatAreGone(batch));
      }
    } catch (IOException unreadable) {
      // History only settles doubts. Without it, as in a clone that has no old trees, they stand.
      batchesLeft = 0;
    }
  }

  /** The subjects of the newest commits, newest first. Empty if they cannot be read. */
  public List<String> subjects() {
    try {
      return log == null
          ? List.of()
          : log.subjects(MAX_SUBJECTS).stream()
              .map(subject -> subject.substring(0, Math.min(MAX_SUBJECT_LENGTH, subject.length())))
              .toList();
    } catch (IOException unreadable) {
      return List.of();
    }
  }

  /** Whether the whole history was searched, and the path is nowhere in it. */
  public synchronized boolean neverHeld(String path) {
    return neverHeld.contains(path);
  }

  /** Present if the path was once there. Its successor, if any, is in the tree. */
  public synchronized Optional<Removal> removalOf(String path) {
    return Optional.ofNullable(removals.get(path)).map(this::followed);
  }

  private Removal followed(Removal first) {
    Removal last = first;
    for (int hop = 0; hop < MAX_RENAMES && last != null; hop++) {
      if (last.successor().isEmpty()) {
        return last;
      }
      if (tree.exists(last.successor().get())) {
        return new Removal(first.commit(), last.successor());
      }
      last = removals.get(last.successor().get());
    }
    return new Removal(first.commit(), Optional.empty());
  }

  private List<String> unasked(Collection<String> paths) {
    return paths.stream()
        .filter(path -> !path.isEmpty() && path.chars().noneMatch(Character::isISOControl))
        .filter(path -> !asked.contains(path))
        .distinct()
        .toList();
  }

  private List<String> successorsThatAreGone(List<String> paths) {
    return paths.stream()
        .flatMap(
            path -> Optional.ofNullable(removals.get(path)).flatMap(Removal::successor).stream())
        .filter(path -> !tree.exists(path))
        .toList();
  }

  private void ask(CommitLog from, List<String> paths) throws IOException {
    asked.addAll(paths);
    CommitLog.LastChanges changes = from.lastChanges(paths);
    List<String> unread =
        paths.stream()
            .map(changes.commits()::get)
            .filter(commit -> commit != null && !losses.containsKey(commit))
            .distinct()
            .limit(commitsLeft)
            .toList();
    if (!unread.isEmpty()) {
      commitsLeft -= unread.size();
      losses.putAll(from.losses(unread));
    }
    for (String path : paths) {
      String commit = changes.commits().get(path);
      if (commit != null) {
        removals.put(path, removal(path, commit));
      } else if (changes.complete()) {
        neverHeld.add(path);
      }
    }
  }

  private Removal removal(String path, String commit) {
    CommitLog.Losses lost = losses.getOrDefault(commit, new CommitLog.Losses(List.of(), Map.of()));
    List<String> files =
        lost.files().stream().filter(file -> RepoPaths.isWithin(file, path)).toList();
    // Where the last file of a folder went says little about the folder.
    Optional<String> successor =
        files.contains(path)
            ? Optional.ofNullable(lost.renames().get(path))
            : Change.folderMovedTo(path, files, lost.renames())
                .filter(to -> files.size() > 1 || RepoPaths.name(to).equals(RepoPaths.name(path)));
    return new Removal(files.isEmpty() ? Optional.empty() : Optional.of(commit), successor);
  }
}
