package dev.agentsmd.agents;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A folder as an agent sees it while it chooses files. */
public record Folder(String path, Snapshot snapshot, Function<String, Value> settings) {
  boolean isRoot() {
    return path.isEmpty();
  }

  boolean has(String name) {
    return snapshot.realFile(RepoPaths.join(path, name)).isPresent();
  }

  Folder root() {
    return new Folder("", snapshot, settings);
  }

  /** The first of these names that is there, as a list of one or none. */
  List<String> firstOf(String... names) {
    return Stream.of(names).filter(this::has).limit(1).toList();
  }

  /** The JSON or TOML file at a path from the root. */
  Value settings(String file) {
    return settings.apply(file);
  }
}
