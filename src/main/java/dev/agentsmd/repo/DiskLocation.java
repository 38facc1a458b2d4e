package dev.agentsmd.repo;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Where some files and folders of the command line are on disk.
 *
 * @param paths each of them, absolute
 * @param folder the innermost folder that holds them all
 */
record DiskLocation(List<Path> paths, Path folder) {
  static DiskLocation of(List<Path> given) throws IOException {
    List<Path> paths = new ArrayList<>();
    for (Path path : given) {
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException("No such folder or file: " + path);
      }
      // A file keeps its own name, also if it is a link.
      paths.add(
          Files.isDirectory(path)
              ? path.toRealPath()
              : path.toAbsolutePath().resolveSibling(".").toRealPath().resolve(path.getFileName()));
    }
    Path folder = paths.get(0);
    while (!Files.isDirectory(folder) || !holdsAll(folder, paths)) {
      folder = folder.getParent();
      if (folder == null) {
        throw new BadInputException("The paths are on different drives.");
      }
    }
    return new DiskLocation(paths, folder);
  }

  private static boolean holdsAll(Path folder, List<Path> paths) {
    return paths.stream().allMatch(path -> path.startsWith(folder));
  }

  boolean isBareRepository() {
    return Files.isRegularFile(folder.resolve("HEAD"))
        && Files.isDirectory(folder.resolve("objects"));
  }

  /** The work tree that holds the paths. Those of two repositories cannot be judged together. */
  Optional<Path> workTree() {
    Optional<Path> common = workTreeAround(folder);
    for (Path path : paths) {
      Optional<Path> own = workTreeAround(path);
      boolean isSubmodule = common.isPresent() && own.equals(Optional.of(path));
      if (!own.equals(common) && !isSubmodule) {
        throw new BadInputException(path + " is in a repository of its own. Give it separately.");
      }
    }
    return common;
  }

  private static Optional<Path> workTreeAround(Path path) {
    for (Path top = path; top != null; top = top.getParent()) {
      if (Files.exists(top.resolve(".git"))) {
        return Optional.of(top);
      }
    }
    return Optional.empty();
  }

  /** Without git, one folder is its own root, and files belong to the folder that we run in. */
  Path plainRoot() throws IOException {
    Path here = Path.of("").toRealPath();
    return !paths.equals(List.of(folder)) && folder.startsWith(here) ? here : folder;
  }

  static String below(Path root, Path path) {
    return root.relativize(path).toString().replace(File.separatorChar, '/');
  }
}
