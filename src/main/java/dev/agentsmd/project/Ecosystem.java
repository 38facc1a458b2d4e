package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A build tool: its manifests, and how its commands name what they declare. */
public interface Ecosystem {
  /** What it calls the things that its commands name, such as "script". */
  String noun();

  /** For a tool whose commands name both tasks and packages. */
  default String noun(Invocation.Sort sort) {
    return noun();
  }

  boolean isManifest(String fileName);

  /** Other files that it reads from, such as includes. */
  default boolean isAuxiliary(String path) {
    return false;
  }

  /**
   * Whether its commands fail without a committed manifest. A Makefile may be generated, and a
   * justfile global.
   */
  default boolean needsOwnManifest() {
    return false;
  }

  Manifest read(String path, String text, Snapshot snapshot);

  /** Nothing for another tool's command, or for one that names nothing checkable. */
  List<Invocation> parse(Command command);

  /** The names by which commands select this manifest's package. */
  default Set<String> namesOf(Manifest manifest) {
    return Set.of(manifest.name());
  }

  default boolean selects(String written, Manifest manifest) {
    return namesOf(manifest).contains(written);
  }

  /** What to type to run a task. */
  default Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.empty();
  }

  /** Checks that need no declared task, such as {@code cargo test}. */
  default List<String> standardChecks(Manifest manifest, Project project) {
    return List.of();
  }
}
