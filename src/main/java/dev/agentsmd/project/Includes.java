package dev.agentsmd.project;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Source;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

/** Gathers the tasks of a build file and of the files that it includes. */
final class Includes {
  private static final int MAX_FILES = 100;

  final Map<String, String> tasks = new LinkedHashMap<>();
  boolean open;
  private final Snapshot snapshot;
  private final Set<String> seen = new HashSet<>();

  Includes(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /**
   * Hands an included file's path and text to the reader. One that cannot be read could define
   * anything.
   */
  void follow(String folder, String written, BiConsumer<String, String> reader) {
    Optional<String> path = RepoPaths.resolve(folder, written);
    Optional<Source> source =
        path.filter(found -> seen.size() < MAX_FILES)
            .flatMap(found -> Source.read(snapshot, found));
    if (source.isEmpty()) {
      open = true;
    } else if (seen.add(path.orElseThrow())) {
      reader.accept(path.orElseThrow(), source.get().text());
    }
  }

  Manifest manifest(String path) {
    return Manifest.ofTasks(path, tasks, open);
  }
}
