package dev.agentsmd.repo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectLoader;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.treewalk.TreeWalk;

/** The tree of one commit in a local repository. */
final class RevisionSnapshot extends Snapshot {
  private final Repository git;

  RevisionSnapshot(Repository git, ObjectId tree) throws IOException {
    super(list(git, tree));
    this.git = git;
  }

  private static FileTree list(Repository git, ObjectId tree) throws IOException {
    List<Entry> entries = new ArrayList<>();
    try (TreeWalk walk = new TreeWalk(git)) {
      walk.addTree(tree);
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
    return new FileTree(entries, true);
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    Map<String, Blob> blobs = new HashMap<>();
    try (ObjectReader reader = git.newObjectReader()) {
      for (Entry entry : entries) {
        read(reader, entry).ifPresent(blob -> blobs.put(entry.path(), blob));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return blobs;
  }

  private static Optional<Blob> read(ObjectReader reader, Entry entry) throws IOException {
    try {
      ObjectLoader object = reader.open(ObjectId.fromString(entry.id()));
      return Optional.of(
          object.getSize() > Blob.MAX_BYTES
              ? Blob.TOO_LARGE
              : Blob.of(object.getCachedBytes(Blob.MAX_BYTES)));
    } catch (MissingObjectException inPartialClone) {
      return Optional.empty();
    }
  }
}
