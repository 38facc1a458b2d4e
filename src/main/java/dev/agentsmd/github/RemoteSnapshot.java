package dev.agentsmd.github;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.Snapshot;
import java.util.List;
import java.util.Map;

/** The tree of one commit on GitHub. */
final class RemoteSnapshot extends Snapshot {
  private final Blobs blobs;

  RemoteSnapshot(FileTree tree, Blobs blobs) {
    super(tree);
    this.blobs = blobs;
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    Map<String, Blob> byId = blobs.read(entries.stream().map(Entry::id).collect(toSet()));
    return entries.stream()
        .collect(toMap(Entry::path, entry -> requireNonNull(byId.get(entry.id()))));
  }
}
