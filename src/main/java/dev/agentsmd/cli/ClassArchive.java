package dev.agentsmd.cli;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/**
 * Makes the JVM's class archive for the jar that it runs from, when a launcher finds none that
 * fits. The JVM refuses an archive once the jar's path or time differs, so none can be shipped.
 */
final class ClassArchive {
  private static final String SUFFIX = ".jsa";

  private ClassArchive() {}

  /**
   * Takes the JVM's options file, the list of classes and the archive to write, and may take the
   * cache folder in which each archive lies at the path of its jar.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    dump(arguments[0], arguments[1], Path.of(arguments[2]).toAbsolutePath());
    if (arguments.length > 3) {
      deleteOrphans(Path.of(arguments[3]));
    }
  }

  private static void dump(String options, String classList, Path archive)
      throws IOException, InterruptedException {
    Path jar = Path.of(System.getProperty("java.class.path"));
    Files.createDirectories(archive.getParent());
    Path draft = Path.of(archive + "." + ProcessHandle.current().pid());
    try {
      ProcessBuilder dump =
          new ProcessBuilder(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "@" + options,
              "-Xshare:dump",
              "-XX:SharedClassListFile=" + classList,
              "-XX:SharedArchiveFile=" + draft,
              "--class-path=" + jar);
      if (dump.inheritIO().start().waitFor() != 0) {
        // The JVM ignores an empty archive, and it keeps the launcher from trying at every run.
        Files.deleteIfExists(draft);
        Files.createFile(draft);
      }
      // The JVM leaves it read-only, and Windows then refuses to replace it.
      draft.toFile().setWritable(true);
      Files.setLastModifiedTime(draft, Files.getLastModifiedTime(jar));
      Files.move(draft, archive, REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** Deletes the archives of installations that are gone. */
  static void deleteOrphans(Path cache) throws IOException {
    try (Stream<Path> files = Files.walk(cache)) {
      for (Path archive :
          files.filter(file -> file.toString().endsWith(".jar" + SUFFIX)).toList()) {
        if (Files.notExists(jarOf(cache.relativize(archive).toString()))) {
          Files.deleteIfExists(archive);
        }
      }
    }
  }

  /** On Windows the first folder is the drive's letter. */
  private static Path jarOf(String archive) {
    String jar = archive.substring(0, archive.length() - SUFFIX.length());
    return Path.of(File.separatorChar == '/' ? "/" + jar : jar.charAt(0) + ":" + jar.substring(1));
  }
}
