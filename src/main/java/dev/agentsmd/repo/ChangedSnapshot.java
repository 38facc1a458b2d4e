package dev.agentsmd.repo;

import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A snapshot with some changes laid over it, so that a fix can be judged before it is written. */
final class ChangedSnapshot extends Snapshot {
  private final Snapshot original;
  private final Map<String, Blob> written = new HashMap<>();

  ChangedSnapshot(Snapshot original, List<FileChange> changes) {
    super(changedTree(original.tree(), changes));
    this.original = original;
    for (FileChange change : changes) {
      if (change.after() != null) {
        written.put(change.path(), change.after());
      }
    }
  }

  private static FileTree changedTree(FileTree tree, List<FileChange> changes) {
    Set<String> changed = changes.stream().map(FileChange::path).collect(toSet());
    Stream<Entry> kept = tree.entries().stream().filter(entry -> !changed.contains(entry.path()));
    Stream<Entry> written =
        changes.stream()
            .filter(change -> change.after() != null)
            .map(FileChange::path)
            .map(
                path ->
                    new Entry(path, tree.entry(path).map(Entry::mode).orElse(Entry.Mode.FILE), ""));
    return new FileTree(Stream.concat(kept, written).toList(), tree.isComplete());
  }

  @Override
  public Optional<String> obstacleToWriting(String path) {
    return original.obstacleToWriting(path);
  }

  @Override
  public boolean readsAhead() {
    return original.readsAhead();
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    original.prefetch(entries.stream().map(Entry::path).toList());
    Map<String, Blob> blobs = new HashMap<>();
    for (Entry entry : entries) {
      Optional.ofNullable(written.get(entry.path()))
          .or(() -> original.read(entry.path()))
          .ifPresent(blob -> blobs.put(entry.path(), blob));
    }
    return blobs;
  }

  /** A fix changes documents, so what was learnt of the sources holds. */
  @Override
  protected SourceSearch newSearch() {
    return written.keySet().stream().anyMatch(SourceFiles::canDefine)
        ? super.newSearch()
        : original.sources();
  }
}
