package dev.agentsmd.project;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Words;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** What the nearest {@code .editorconfig} says of indentation in every source file. */
public final class EditorConfig {
  static final String FILE_NAME = ".editorconfig";

  /** A section for these makes no exception for source code. */
  private static final Pattern NO_SOURCE =
      Pattern.compile(
          "(?i)\\b(?:md|mdx|markdown|rst|txt|ya?ml|json|toml|makefile|mk|bat|cmd|diff|snap)\\b");

  private EditorConfig() {}

  public static Optional<Formatter> governing(Project project, String folder) {
    return RepoPaths.upFrom(folder).stream()
        .map(at -> RepoPaths.join(at, FILE_NAME))
        .flatMap(
            path -> Source.read(project.snapshot(), path).map(text -> read(path, text)).stream())
        .findFirst();
  }

  private static Formatter read(String path, Source source) {
    Map<Formatter.Aspect, Set<String>> values = new EnumMap<>(Formatter.Aspect.class);
    Set<Formatter.Aspect> setForAll = EnumSet.noneOf(Formatter.Aspect.class);
    String section = "";
    for (String line : source.text().lines().map(String::strip).toList()) {
      List<String> words = Words.split(line);
      if (line.startsWith("[")) {
        section = line;
      } else if (line.startsWith("indent_") && words.size() == 3 && coversSource(section)) {
        boolean isStyle = words.get(1).equals("style");
        Formatter.Aspect aspect =
            isStyle ? Formatter.Aspect.INDENT_STYLE : Formatter.Aspect.INDENT_WIDTH;
        values
            .computeIfAbsent(aspect, key -> new HashSet<>())
            .add(words.get(2) + (isStyle ? "s" : ""));
        if (section.equals("[*]")) {
          setForAll.add(aspect);
        }
      }
    }
    Map<Formatter.Aspect, String> settings = new EnumMap<>(Formatter.Aspect.class);
    values.forEach(
        (aspect, all) -> {
          String value = all.iterator().next();
          if (all.size() == 1 && setForAll.contains(aspect) && value.matches("\\d+|tabs|spaces")) {
            settings.put(aspect, value);
          }
        });
    return new Formatter("EditorConfig", path, settings, Set.of());
  }

  private static boolean coversSource(String section) {
    return section.equals("[*]")
        || !Words.split(NO_SOURCE.matcher(section).replaceAll("")).isEmpty();
  }
}
