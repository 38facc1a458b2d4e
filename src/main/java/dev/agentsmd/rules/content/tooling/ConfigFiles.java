package dev.agentsmd.rules.content.tooling;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Value;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The configuration files and schemas nearest to the root, read in one batch when first needed. */
@API(status = INTERNAL)
public final class ConfigFiles {
  public static final Workspace.Shared<ConfigFiles> OF_WORKSPACE =
      new Workspace.Shared<>(ConfigFiles::new);

  private static final int MAX_FILES = 60;
  private static final List<String> NAMES =
      List.of(
          "package.json",
          "tsconfig.json",
          "tsconfig.base.json",
          "tsconfig.app.json",
          "Cargo.toml",
          "pyproject.toml",
          "ruff.toml",
          ".ruff.toml",
          "biome.json",
          "biome.jsonc",
          ".prettierrc",
          ".prettierrc.json",
          ".prettierrc.js",
          "prettier.config.js",
          "prettier.config.mjs",
          ".eslintrc",
          ".eslintrc.json",
          ".eslintrc.js",
          ".eslintrc.cjs",
          ".eslintrc.yml",
          "eslint.config.js",
          "eslint.config.mjs",
          "eslint.config.cjs",
          "eslint.config.ts",
          "eslint.config.mts",
          "schema.prisma",
          "schema.sql",
          "schema.graphql",
          "schema.rb");

  /** One file, with its lines as {@link #squeezed} leaves them. */
  static final class File {
    private final String path;
    private final String text;
    private final Set<String> lines;
    private final Map<LintRule, Boolean> enforced = new EnumMap<>(LintRule.class);
    private @Nullable Value data;

    private File(String path, String text) {
      this.path = path;
      this.text = text;
      lines = text.lines().map(ConfigFiles::squeezed).collect(toSet());
    }

    String path() {
      return path;
    }

    String text() {
      return text;
    }

    Set<String> lines() {
      return lines;
    }

    /** Nothing for a file that is neither TOML nor JSON. */
    Value data() {
      if (data == null) {
        data =
            (path.endsWith(".toml") ? Value.toml(text) : Value.jsonWithComments(text))
                .orElse(Value.MISSING);
      }
      return data;
    }

    boolean enforces(LintRule rule) {
      return enforced.computeIfAbsent(rule, key -> key.isOnIn(this));
    }

    String name() {
      return RepoPaths.name(path);
    }
  }

  private final List<File> files;

  private ConfigFiles(Workspace workspace) {
    List<String> paths =
        NAMES.stream()
            .flatMap(name -> workspace.tree().named(name).stream())
            .filter(path -> workspace.tree().isFile(path) && !workspace.instructions().skips(path))
            .sorted(comparingInt(path -> RepoPaths.segments(path).size()))
            .limit(MAX_FILES)
            .toList();
    workspace.snapshot().prefetch(paths);
    files =
        paths.stream()
            .flatMap(
                path ->
                    Source.read(workspace.snapshot(), path).map(Source::text).stream()
                        .map(text -> new File(path, text)))
            .toList();
  }

  List<File> all() {
    return files;
  }

  /** Those at a path and above it, nearest first. */
  Stream<File> above(String path) {
    return files.stream()
        .filter(file -> RepoPaths.isWithin(path, RepoPaths.parent(file.path)))
        .sorted(comparingInt(file -> -RepoPaths.parent(file.path).length()));
  }

  /** A line without its comment, spacing and commas. */
  static String squeezed(String line) {
    return line.split("\\s(?://|#|--)\\s", 2)[0].replaceAll("[\\s,]", "");
  }
}
