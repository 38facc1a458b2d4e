package dev.agentsmd.github;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.kohsuke.github.GHTree;
import org.kohsuke.github.GHTreeEntry;

/** The tree of one commit on GitHub. */
final class RemoteSnapshot extends Snapshot {
  private static final int MAX_TREE_CALLS = 150;

  private final Blobs blobs;
  private final Map<String, Long> sizes;

  private RemoteSnapshot(Listing listing, Blobs blobs) {
    super(new FileTree(listing.entries, listing.complete));
    this.blobs = blobs;
    this.sizes = listing.sizes;
  }

  static Snapshot of(RemoteRepository repository, Blobs blobs, String commit) {
    Listing listing = new Listing(repository);
    listing.list(commit, "");
    return new RemoteSnapshot(listing, blobs);
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    Map<String, Blob> byId =
        blobs.read(
            entries.stream()
                .map(Entry::id)
                .distinct()
                .collect(toMap(id -> id, id -> sizes.getOrDefault(id, 1L))));
    return entries.stream()
        .collect(toMap(Entry::path, entry -> requireNonNull(byId.get(entry.id()))));
  }

  private static final class Listing {
    final List<Entry> entries = new ArrayList<>();
    final Map<String, Long> sizes = new HashMap<>();
    boolean complete = true;
    private final RemoteRepository repository;
    private int calls;

    Listing(RemoteRepository repository) {
      this.repository = repository;
    }

    /** A tree that GitHub cuts short is listed again a level at a time. */
    void list(String tree, String folder) {
      if (++calls > MAX_TREE_CALLS) {
        complete = false;
        return;
      }
      GHTree whole = GitHubFault.unchecked(() -> repository.library().getTreeRecursive(tree, 1));
      GHTree listed =
          whole.isTruncated()
              ? GitHubFault.unchecked(() -> repository.library().getTree(tree))
              : whole;
      complete &= !listed.isTruncated();
      for (GHTreeEntry entry : listed.getTree()) {
        String path = RepoPaths.join(folder, entry.getPath());
        if (!entry.getType().equals("tree")) {
          entries.add(new Entry(path, Entry.Mode.of(entry.getMode()), entry.getSha()));
          sizes.put(entry.getSha(), entry.getSize());
        } else if (whole.isTruncated()) {
          list(entry.getSha(), path);
        }
      }
      FileTree.requireWithinLimit(entries.size());
    }
  }
}
