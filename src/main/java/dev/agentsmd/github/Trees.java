package dev.agentsmd.github;

import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHTree;
import org.kohsuke.github.GHTreeEntry;

/** Lists the trees of one repository's commits. */
final class Trees {
  private static final int MAX_LISTINGS = 150;

  private record Subtree(String folder, String id) {}

  private final RemoteRepository repository;
  private final Blobs blobs;

  /** What a base and a head have in common is listed once, and held once. */
  private final Map<Subtree, List<Entry>> listed = new HashMap<>();

  Trees(RemoteRepository repository, Blobs blobs) {
    this.repository = repository;
    this.blobs = blobs;
  }

  FileTree of(String commit) {
    Subtree root = new Subtree("", commit);
    return atOnce(root).map(entries -> new FileTree(entries, true)).orElseGet(() -> inParts(root));
  }

  /** One at a time, so that the second tree finds the first one's parts. */
  private synchronized FileTree inParts(Subtree root) {
    List<Entry> entries = new ArrayList<>();
    Deque<Subtree> waiting = new ArrayDeque<>();
    boolean complete = oneLevel(root, entries, waiting);
    int listings = 1;
    while (!waiting.isEmpty() && listings < MAX_LISTINGS) {
      Subtree next = waiting.remove();
      if (!listed.containsKey(next)) {
        listings++;
        atOnce(next).ifPresent(found -> listed.put(next, found));
      }
      if (listed.containsKey(next)) {
        entries.addAll(listed.get(next));
      } else {
        complete &= oneLevel(next, entries, waiting);
      }
      FileTree.requireWithinLimit(entries.size());
    }
    return new FileTree(entries, complete && waiting.isEmpty());
  }

  /** Empty if GitHub cuts the listing short. */
  private Optional<List<Entry>> atOnce(Subtree subtree) {
    GHTree tree = GitHubFault.unchecked(() -> repository.rest().getTreeRecursive(subtree.id(), 1));
    return tree.isTruncated() ? Optional.empty() : Optional.of(leaves(tree, subtree.folder()));
  }

  /** Returns whether even this one folder could be listed in full. */
  private boolean oneLevel(Subtree subtree, List<Entry> entries, Deque<Subtree> waiting) {
    GHTree tree = GitHubFault.unchecked(() -> repository.rest().getTree(subtree.id()));
    entries.addAll(leaves(tree, subtree.folder()));
    tree.getTree().stream()
        .filter(Trees::isFolder)
        .map(
            folder ->
                new Subtree(RepoPaths.join(subtree.folder(), folder.getPath()), folder.getSha()))
        .forEach(waiting::add);
    return !tree.isTruncated();
  }

  private List<Entry> leaves(GHTree tree, String folder) {
    List<Entry> leaves = new ArrayList<>();
    for (GHTreeEntry entry : tree.getTree()) {
      if (!isFolder(entry)) {
        String path = RepoPaths.join(folder, entry.getPath());
        leaves.add(new Entry(path, Entry.Mode.of(entry.getMode()), entry.getSha()));
        blobs.expect(entry.getSha(), entry.getSize());
      }
    }
    return leaves;
  }

  private static boolean isFolder(GHTreeEntry entry) {
    return entry.getType().equals("tree");
  }
}
