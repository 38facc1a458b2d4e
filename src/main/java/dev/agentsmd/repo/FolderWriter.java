package dev.agentsmd.repo;

import static java.util.Comparator.comparing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes a set of changes into a folder: all of them or none. */
final class FolderWriter {
  private final Path root;
  private final Deque<Path> createdFolders = new ArrayDeque<>();

  FolderWriter(Path root) {
    this.root = root;
  }

  void write(List<FileChange> changes) {
    changes.forEach(this::requireAsPlanned);
    Deque<FileChange> done = new ArrayDeque<>();
    // Deletions go first, for file systems on which agents.md and AGENTS.md are one file.
    for (FileChange change :
        changes.stream().sorted(comparing(each -> each.after() != null)).toList()) {
      try {
        put(change.path(), change.after());
        done.push(change);
      } catch (IOException e) {
        throw new BadInputException(
            "Cannot write " + change.path() + " (" + e.getMessage() + "). " + undo(done), e);
      }
    }
  }

  private void requireAsPlanned(FileChange change) {
    if (RepoPaths.upFrom(change.path()).stream()
        .anyMatch(path -> !path.isEmpty() && Files.isSymbolicLink(root.resolve(path)))) {
      throw new BadInputException(
          change.path() + " is behind a symbolic link. Nothing was changed.");
    }
    if (!Objects.equals(onDisk(change.path()), change.before())) {
      throw new BadInputException(
          change.path() + " is not on disk as the fix expects it. Nothing was changed.");
    }
  }

  /** The file of exactly this name, also where the file system ignores letter case. */
  private @Nullable Blob onDisk(String path) {
    Path file = root.resolve(path);
    String[] siblings = root.resolve(RepoPaths.parent(path)).toFile().list();
    return siblings != null && List.of(siblings).contains(RepoPaths.name(path))
        ? FolderSnapshot.read(file).orElse(null)
        : null;
  }

  private void put(String path, @Nullable Blob content) throws IOException {
    Path file = root.resolve(path);
    if (content == null) {
      Files.delete(file);
      return;
    }
    for (String folder : RepoPaths.downTo(RepoPaths.parent(path))) {
      if (!Files.isDirectory(root.resolve(folder))) {
        createdFolders.push(Files.createDirectory(root.resolve(folder)));
      }
    }
    Path draft = file.resolveSibling(".agentsmd-" + UUID.randomUUID());
    try {
      if (Files.exists(file)) {
        Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(draft, content.bytes());
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private String undo(Deque<FileChange> done) {
    try {
      for (FileChange change : done) {
        put(change.path(), change.before());
      }
      for (Path folder : createdFolders) {
        Files.delete(folder);
      }
      return "Nothing was changed.";
    } catch (IOException e) {
      return "Undoing the earlier writes failed too (" + e.getMessage() + "): look at git status.";
    }
  }
}
