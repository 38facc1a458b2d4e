package dev.agentsmd.rules.content.tooling;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A formatter or a linter whose configuration shows that a project uses it. */
enum StyleTool {
  ESLINT,
  PRETTIER,
  BIOME,
  RUFF,
  BLACK,
  ISORT;

  static final Words NAMES = Words.of(Stream.of(values()).map(StyleTool::id).collect(joining(",")));

  /** The configuration of the first tool that a text names, if each one that it names has one. */
  static Optional<String> configurationOfAllIn(String text, ConfigFiles settings, String folder) {
    List<String> words = Words.split(text);
    List<Optional<String>> paths =
        Stream.of(values())
            .filter(tool -> words.contains(tool.id()))
            .map(
                tool ->
                    settings
                        .above(folder)
                        .filter(tool::isConfiguredIn)
                        .map(ConfigFiles.File::path)
                        .findFirst())
            .toList();
    return paths.isEmpty() || paths.contains(Optional.empty()) ? Optional.empty() : paths.get(0);
  }

  private boolean isConfiguredIn(ConfigFiles.File file) {
    return file.name().contains(id())
        || (file.name().equals("pyproject.toml") && file.data().get("tool", id()).isMap());
  }

  private String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
