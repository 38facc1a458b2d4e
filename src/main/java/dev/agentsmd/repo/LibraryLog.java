package dev.agentsmd.repo;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.RenameDetector;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.lib.Constants;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.treewalk.EmptyTreeIterator;
import org.eclipse.jgit.treewalk.TreeWalk;
import org.eclipse.jgit.treewalk.filter.AndTreeFilter;
import org.eclipse.jgit.treewalk.filter.PathFilterGroup;
import org.eclipse.jgit.treewalk.filter.TreeFilter;

/** Asks JGit about past commits. */
final class LibraryLog implements CommitLog {
  private final Repository git;
  private final String tip;

  LibraryLog(Repository git, String tip) {
    this.git = git;
    this.tip = tip;
  }

  @Override
  public LastChanges lastChanges(Collection<String> paths) throws IOException {
    Set<String> wanted = Set.copyOf(paths);
    TreeFilter filter = PathFilterGroup.createFromStrings(paths);
    Map<String, String> commits = new HashMap<>();
    int walked = 0;
    try (RevWalk walk = new RevWalk(git)) {
      ObjectId start = git.resolve(tip);
      if (start != null) {
        walk.markStart(walk.parseCommit(start));
      }
      walk.setRevFilter(RevFilter.NO_MERGES);
      for (RevCommit at = walk.next(); at != null && walked < MAX_WALK; at = walk.next()) {
        walked++;
        String commit = at.name();
        for (DiffEntry entry : changes(walk, at, filter)) {
          boolean isNew = entry.getChangeType() == DiffEntry.ChangeType.ADD;
          RepoPaths.upFrom(isNew ? entry.getNewPath() : entry.getOldPath()).stream()
              .filter(wanted::contains)
              .forEach(path -> commits.putIfAbsent(path, commit));
        }
      }
    }
    return new LastChanges(commits, walked > 1 && walked < MAX_WALK);
  }

  @Override
  public List<String> subjects(int count) throws IOException {
    List<String> subjects = new ArrayList<>();
    try (RevWalk walk = new RevWalk(git)) {
      ObjectId start = git.resolve(tip);
      if (start != null) {
        walk.markStart(walk.parseCommit(start));
      }
      for (RevCommit at = walk.next(); at != null && subjects.size() < count; at = walk.next()) {
        subjects.add(at.getShortMessage());
      }
    }
    return subjects;
  }

  @Override
  public Map<String, Losses> losses(Collection<String> commits) throws IOException {
    Map<String, Losses> all = new HashMap<>();
    try (RevWalk walk = new RevWalk(git)) {
      for (String commit : commits) {
        List<DiffEntry> changes =
            changes(walk, walk.parseCommit(ObjectId.fromString(commit)), TreeFilter.ALL);
        List<String> files =
            changes.stream()
                .filter(entry -> entry.getChangeType() == DiffEntry.ChangeType.DELETE)
                .map(DiffEntry::getOldPath)
                .toList();
        all.put(commit, new Losses(files, renames(changes)));
      }
    }
    return all;
  }

  private Map<String, String> renames(List<DiffEntry> changes) throws IOException {
    RenameDetector detector = new RenameDetector(git);
    detector.setRenameLimit(1000);
    detector.setRenameScore(50);
    // One empty file is no successor of another.
    changes.stream()
        .filter(entry -> !Constants.EMPTY_BLOB_ID.equals(entry.getOldId().toObjectId()))
        .forEach(detector::add);
    try {
      return detector.compute().stream()
          .filter(entry -> entry.getChangeType() == DiffEntry.ChangeType.RENAME)
          .collect(toMap(DiffEntry::getOldPath, DiffEntry::getNewPath, (first, second) -> first));
    } catch (MissingObjectException notInAPartialClone) {
      return Map.of();
    }
  }

  private static List<DiffEntry> changes(RevWalk walk, RevCommit commit, TreeFilter filter)
      throws IOException {
    try (TreeWalk trees = new TreeWalk(walk.getObjectReader())) {
      if (commit.getParentCount() == 0) {
        trees.addTree(new EmptyTreeIterator());
      } else {
        trees.addTree(walk.parseCommit(commit.getParent(0)).getTree());
      }
      trees.addTree(commit.getTree());
      trees.setRecursive(true);
      trees.setFilter(AndTreeFilter.create(filter, TreeFilter.ANY_DIFF));
      return DiffEntry.scan(trees);
    }
  }
}
