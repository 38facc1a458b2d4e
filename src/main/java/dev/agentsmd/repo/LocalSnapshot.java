package dev.agentsmd.repo;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A snapshot on this machine. A file that cannot be read is an error, so none is read until it is
 * needed.
 */
abstract class LocalSnapshot extends Snapshot {
  LocalSnapshot(FileTree tree) {
    super(tree);
  }

  abstract Optional<Blob> load(Entry entry);

  @Override
  protected final Map<String, Blob> load(List<Entry> entries) {
    Map<String, Blob> blobs = new HashMap<>();
    entries.forEach(entry -> load(entry).ifPresent(blob -> blobs.put(entry.path(), blob)));
    return blobs;
  }

  @Override
  public final boolean readsAhead() {
    return false;
  }
}
