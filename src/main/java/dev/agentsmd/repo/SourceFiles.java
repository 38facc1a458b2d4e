package dev.agentsmd.repo;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import java.util.Set;
import org.apiguardian.api.API;

/** Tells by its path what a file can show about a name. */
@API(status = INTERNAL)
public final class SourceFiles {
  private static final String BINARY_EXTENSIONS =
      """
      png jpg jpeg gif webp ico icns pdf mp3 mp4 mov webm wav ogg woff woff2 ttf otf eot zip gz \
      tgz xz jar wasm exe dll so dylib bin onnx db sqlite""";
  private static final Set<String> BINARY = words(BINARY_EXTENSIONS);

  /**
   * The extensions of documents, which go on naming what is gone, and of files that hold no text.
   */
  static final Set<String> SKIPPED =
      words("md mdc mdx markdown rst adoc svg map " + BINARY_EXTENSIONS);

  private static final Set<String> PROSE =
      words(
          ".cursorrules .windsurfrules .clinerules changelog changelog.txt changes.txt llms.txt llms-full.txt");
  private static final Set<String> CODE =
      words(
          """
      js jsx mjs cjs ts tsx mts cts vue svelte astro py pyi rb rake go rs java kt kts scala groovy \
      c h cc cpp hpp cxx m mm cs fs swift dart php ex exs erl hs ml clj lua zig sh bash zsh ps1 \
      sol r jl pl proto graphql prisma tf""");
  private static final Set<String> SETTINGS = words("yml yaml toml ini cfg conf properties");
  private static final Set<String> FOREIGN =
      words("node_modules vendor vendored third_party dist .yarn");

  private SourceFiles() {}

  /** Whether a name in this file shows that the project still has it. */
  public static boolean isSource(String path) {
    String name = RepoPaths.name(path).toLowerCase(Locale.ROOT);
    return !SKIPPED.contains(RepoPaths.extension(name)) && !PROSE.contains(name);
  }

  /** Whether the name is that of a picture, an archive or the like. */
  public static boolean isBinary(String path) {
    return BINARY.contains(RepoPaths.extension(path).toLowerCase(Locale.ROOT));
  }

  /**
   * In a hidden folder any file may be a rule, Gradle's manifests are code, and {@code
   * Dockerfile.go} is no Go.
   */
  static boolean isPlainCode(String path) {
    int dot = path.lastIndexOf('.');
    return dot > 0
        && CODE.contains(path.substring(dot + 1))
        && !path.endsWith(".gradle.kts")
        && path.charAt(0) != '.'
        && !path.contains("/.")
        && !path.startsWith("file", dot - "file".length());
  }

  /** Whether the file is a program or settings that the project's own people write. */
  public static boolean canDefine(String path) {
    String name = RepoPaths.name(path);
    String extension = RepoPaths.extension(name);
    return (CODE.contains(extension) || SETTINGS.contains(extension) || name.startsWith(".env"))
        && !name.contains(".min.")
        && !name.contains("-lock.")
        && RepoPaths.segments(path).stream().noneMatch(FOREIGN::contains);
  }

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }
}
