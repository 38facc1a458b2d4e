package dev.agentsmd.project;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Value;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** The formats of manifests that are data. A Makefile and its like are scanned, and never fail. */
final class ManifestFormat {
  private static final Map<String, Predicate<String>> BY_EXTENSION =
      Map.of(
          "json", text -> Value.json(text).isPresent(),
          "jsonc", text -> Value.json(text).isPresent(),
          "toml", text -> Value.toml(text).isPresent(),
          "yml", text -> Value.yaml(text).isPresent(),
          "yaml", text -> Value.yaml(text).isPresent(),
          "xml", text -> text.contains("</artifactId>") && text.contains("</project>"));

  private ManifestFormat() {}

  /** The test of whether a text is well formed for this path. */
  static Optional<Predicate<String>> of(String path) {
    return Optional.ofNullable(BY_EXTENSION.get(RepoPaths.extension(path)));
  }
}
