package dev.agentsmd.repo;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A folder given on the command line: a work tree or a part of one, a bare repository, or a plain
 * folder.
 */
public final class LocalRepository implements AutoCloseable {
  private static final FileTree NO_INDEX = new FileTree(List.of(), true);

  private final Path root;
  private final String scope;
  private final Sort sort;
  private @Nullable GitFolder git;

  private enum Sort {
    WORK_TREE,
    BARE,
    PLAIN
  }

  private LocalRepository(Path root, String scope, Sort sort) {
    this.root = root;
    this.scope = scope;
    this.sort = sort;
  }

  public static LocalRepository open(Path given) {
    if (!Files.isDirectory(given)) {
      throw new BadInputException("No such folder: " + given);
    }
    return reading(
        () -> {
          Path folder = given.toRealPath();
          if (Files.isRegularFile(folder.resolve("HEAD"))
              && Files.isDirectory(folder.resolve("objects"))) {
            return new LocalRepository(folder, "", Sort.BARE);
          }
          for (Path top = folder; top != null; top = top.getParent()) {
            Path root = top;
            String scope = root.relativize(folder).toString().replace(File.separatorChar, '/');
            if (Files.exists(root.resolve(".git"))) {
              boolean ignored =
                  !scope.isEmpty()
                      && new IgnoreRules(path -> FolderSnapshot.read(root.resolve(path)))
                          .covers(scope);
              if (!ignored) {
                return new LocalRepository(root, scope, Sort.WORK_TREE);
              }
              break;
            }
          }
          return new LocalRepository(folder, "", Sort.PLAIN);
        });
  }

  /** The folder that was given, as a path in the repository. */
  public String scope() {
    return scope;
  }

  public String name() {
    return String.valueOf(root.getFileName());
  }

  /** The work tree, or {@code HEAD} where there is none. */
  public Snapshot current() {
    return sort == Sort.BARE
        ? at("HEAD")
        : reading(
            () -> new FolderSnapshot(root, sort == Sort.PLAIN ? NO_INDEX : GitIndex.read(root)));
  }

  public Snapshot at(String revision) {
    return reading(() -> git().at(revision));
  }

  /** The change from the merge base to {@code head}, or to {@link #current} if that is null. */
  public Change change(String base, @Nullable String head) {
    return reading(
        () ->
            git()
                .change(
                    base,
                    requireNonNullElse(head, "HEAD"),
                    head == null && sort != Sort.BARE ? current() : null));
  }

  public List<String> branches() {
    return sort == Sort.PLAIN ? List.of() : reading(() -> git().branches());
  }

  /** Makes all the changes on disk, or none. */
  public void write(List<FileChange> changes) {
    if (sort == Sort.BARE) {
      throw new BadInputException(
          root + " is a bare repository, with no files to change. Use --dry-run.");
    }
    new FolderWriter(root).write(changes);
  }

  private GitFolder git() throws IOException {
    if (sort == Sort.PLAIN) {
      throw new BadInputException(root + " is not a git repository, so it has no revisions.");
    }
    if (git == null) {
      git = new GitFolder(root, sort == Sort.BARE);
    }
    return git;
  }

  @Override
  public void close() {
    if (git != null) {
      git.close();
    }
  }

  private interface Read<T> {
    T run() throws IOException;
  }

  private static <T> T reading(Read<T> read) {
    try {
      return read.run();
    } catch (IOException e) {
      throw new BadInputException("Cannot read the repository: " + e.getMessage(), e);
    }
  }
}
