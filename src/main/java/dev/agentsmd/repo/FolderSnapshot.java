package dev.agentsmd.repo;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The files on disk that git would commit: those that it tracks, and those that it does not ignore.
 */
final class FolderSnapshot extends Snapshot {
  private final Path root;

  /** The index holds the tracked files, and none for a plain folder. */
  FolderSnapshot(Path root, FileTree index) throws IOException {
    super(new Listing(root, index).tree());
    this.root = root;
  }

  @Override
  protected Map<String, Blob> load(List<Entry> entries) {
    Map<String, Blob> blobs = new HashMap<>();
    entries.forEach(
        entry -> read(root.resolve(entry.path())).ifPresent(blob -> blobs.put(entry.path(), blob)));
    return blobs;
  }

  /** Reads a file as git stores it: a symlink is its target's name, and is never followed. */
  static Optional<Blob> read(Path file) {
    try {
      if (Files.isSymbolicLink(file)) {
        return Optional.of(
            Blob.of(Files.readSymbolicLink(file).toString().replace(File.separatorChar, '/')));
      }
      if (!Files.isRegularFile(file)) {
        return Optional.empty();
      }
      return Optional.of(
          Files.size(file) > Blob.MAX_BYTES ? Blob.TOO_LARGE : Blob.of(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new BadInputException("Cannot read " + file + ".", e);
    }
  }

  private static final class Listing {
    private final Path root;
    private final FileTree index;
    private final IgnoreRules ignored;
    private final List<Entry> entries = new ArrayList<>();
    private boolean complete;

    Listing(Path root, FileTree index) {
      this.root = root;
      this.index = index;
      this.ignored = new IgnoreRules(path -> read(root.resolve(path)));
      this.complete = index.isComplete();
    }

    FileTree tree() throws IOException {
      list(root, "");
      return new FileTree(entries, complete);
    }

    private void list(Path directory, String folder) throws IOException {
      try (DirectoryStream<Path> children = Files.newDirectoryStream(directory)) {
        for (Path child : children) {
          String name = child.getFileName().toString();
          if (!name.equals(".git")) {
            visit(child, RepoPaths.join(folder, name));
          }
        }
      } catch (AccessDeniedException unlistable) {
        complete = false;
      }
    }

    private void visit(Path file, String path) throws IOException {
      BasicFileAttributes attributes =
          Files.readAttributes(file, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      Optional<Entry> tracked = index.entry(path);
      if (!attributes.isDirectory()) {
        if (tracked.isPresent() || !ignored.covers(path, false)) {
          // A checkout without symlink support stores a tracked link as text.
          Entry.Mode mode =
              attributes.isSymbolicLink()
                  ? Entry.Mode.SYMLINK
                  : tracked.filter(Entry::isRegular).map(Entry::mode).orElse(Entry.Mode.FILE);
          entries.add(new Entry(path, mode, ""));
          FileTree.requireWithinLimit(entries.size());
        }
        return;
      }
      boolean isNew =
          tracked.isEmpty()
              && !index.isFolder(path)
              && !RepoPaths.name(path).equals("node_modules")
              && !ignored.covers(path, true);
      if (index.hasMode(path, Entry.Mode.SUBMODULE)
          || (isNew && Files.exists(file.resolve(".git")))) {
        entries.add(new Entry(path, Entry.Mode.SUBMODULE, ""));
      } else if (isNew || index.isFolder(path)) {
        list(file, path);
      }
    }
  }
}
