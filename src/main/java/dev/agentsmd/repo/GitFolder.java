package dev.agentsmd.repo;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.jgit.diff.DiffEntry;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.errors.MissingObjectException;
import org.eclipse.jgit.errors.RevisionSyntaxException;
import org.eclipse.jgit.lib.ObjectId;
import org.eclipse.jgit.lib.ObjectReader;
import org.eclipse.jgit.lib.Ref;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.jgit.revwalk.RevCommit;
import org.eclipse.jgit.revwalk.RevWalk;
import org.eclipse.jgit.revwalk.filter.RevFilter;
import org.eclipse.jgit.storage.file.FileRepositoryBuilder;
import org.eclipse.jgit.treewalk.AbstractTreeIterator;
import org.eclipse.jgit.treewalk.CanonicalTreeParser;
import org.eclipse.jgit.treewalk.FileTreeIterator;
import org.jspecify.annotations.Nullable;

/** A repository's git folder, read through JGit. */
final class GitFolder implements AutoCloseable {
  private static final int RENAME_LIMIT = 2000;

  private final Repository git;

  GitFolder(Path root, boolean bare) throws IOException {
    ReadOnlySystem.install();
    FileRepositoryBuilder builder = new FileRepositoryBuilder().setMustExist(true);
    git =
        (bare ? builder.setGitDir(root.toFile()).setBare() : builder.setWorkTree(root.toFile()))
            .build();
  }

  Snapshot at(String revision) throws IOException {
    try (RevWalk walk = new RevWalk(git)) {
      return new RevisionSnapshot(git, commit(walk, revision).getTree());
    }
  }

  /**
   * The change from the merge base of two revisions to the second, or to the work tree if one is
   * given.
   */
  Change change(String base, String head, @Nullable Snapshot workTree) throws IOException {
    try (RevWalk walk = new RevWalk(git)) {
      RevCommit tip = commit(walk, head);
      ObjectId headTree = tip.getTree();
      walk.setRevFilter(RevFilter.MERGE_BASE);
      walk.markStart(List.of(commit(walk, base), tip));
      RevCommit mergeBase = walk.next();
      if (mergeBase == null) {
        throw new BadInputException(
            base
                + " and "
                + head
                + " share no history. In a shallow clone, run: git fetch --unshallow");
      }
      ObjectReader reader = walk.getObjectReader();
      AbstractTreeIterator after =
          workTree == null
              ? new CanonicalTreeParser(null, reader, headTree)
              : new FileTreeIterator(git);
      return new Change(
          new RevisionSnapshot(git, mergeBase.getTree()),
          workTree == null ? new RevisionSnapshot(git, headTree) : workTree,
          renames(new CanonicalTreeParser(null, reader, mergeBase.getTree()), after));
    }
  }

  List<String> branches() throws IOException {
    return git.getRefDatabase().getRefsByPrefix("refs/heads/", "refs/remotes/").stream()
        .map(Ref::getName)
        .map(name -> name.replaceFirst("^refs/(heads|remotes/[^/]+)/", ""))
        .filter(name -> !name.equals("HEAD"))
        .distinct()
        .toList();
  }

  private Map<String, String> renames(AbstractTreeIterator before, AbstractTreeIterator after)
      throws IOException {
    try (DiffFormatter diff = new DiffFormatter(OutputStream.nullOutputStream())) {
      diff.setRepository(git);
      diff.setDetectRenames(true);
      diff.getRenameDetector().setRenameLimit(RENAME_LIMIT);
      diff.getRenameDetector().setRenameScore(50);
      return diff.scan(before, after).stream()
          .filter(entry -> entry.getChangeType() == DiffEntry.ChangeType.RENAME)
          .collect(toMap(DiffEntry::getOldPath, DiffEntry::getNewPath, (first, second) -> first));
    } catch (MissingObjectException inPartialClone) {
      return Map.of();
    }
  }

  private RevCommit commit(RevWalk walk, String revision) throws IOException {
    try {
      ObjectId id = git.resolve(revision + "^{commit}");
      if (id != null) {
        return walk.parseCommit(id);
      }
    } catch (RevisionSyntaxException | MissingObjectException e) {
      throw new BadInputException("Unknown revision: " + revision, e);
    }
    throw new BadInputException("Unknown revision: " + revision);
  }

  @Override
  public void close() {
    git.close();
  }
}
