package dev.agentsmd.rules.content.tooling;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Words;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The packages that the manifests declare, under the names by which prose calls them. */
final class Dependencies {
  static final Workspace.Shared<Dependencies> OF_WORKSPACE =
      new Workspace.Shared<>(Dependencies::new);

  private static final int MAX_WORDS_IN_A_NAME = 3;

  /**
   * What a text says of the dependencies.
   *
   * @param manifests for each one that it names, a manifest that declares it
   * @param otherWords how many words are neither such a name nor a version
   */
  record Mentions(Map<String, String> manifests, int otherWords) {}

  private final Map<String, String> declared = new HashMap<>();

  /** By spelling. */
  private final Map<String, String> manifests = new HashMap<>();

  private Dependencies(Workspace workspace) {
    Project.ECOSYSTEMS.stream()
        .flatMap(ecosystem -> workspace.project().manifests(ecosystem).stream())
        .sorted(comparingInt(manifest -> manifest.folder().length()))
        .forEach(
            manifest ->
                manifest.requirements().keySet().stream()
                    .filter(name -> !isOwn(name, workspace))
                    .forEach(name -> add(name, manifest.path())));
  }

  private void add(String name, String manifest) {
    declared.putIfAbsent(name.toLowerCase(Locale.ROOT), manifest);
    spellings(name).forEach(spelling -> manifests.putIfAbsent(spelling, manifest));
  }

  /** A list of the project's own packages is a map of it. */
  private static boolean isOwn(String name, Workspace workspace) {
    return workspace.tree().namedIgnoringCase(RepoPaths.name(name)).stream()
        .limit(20)
        .anyMatch(workspace.project()::isPackage);
  }

  /** "@radix-ui/react-tabs" is "Radix UI" too, and "next" is "Next.js". */
  private static Stream<String> spellings(String name) {
    return Stream.of(name, name.split("/", 2)[0], RepoPaths.name(name))
        .map(part -> String.join("", Words.split(part)))
        .filter(part -> part.length() > 1)
        .flatMap(part -> Stream.of(part, part + "js"));
  }

  /** The manifest that declares a package of exactly this name. */
  Optional<String> manifestOf(String name) {
    return Optional.ofNullable(declared.get(name.toLowerCase(Locale.ROOT)));
  }

  Mentions in(String text) {
    List<String> words =
        Words.split(text).stream().filter(word -> !word.matches("v?\\d+|x")).toList();
    Map<String, String> found = new LinkedHashMap<>();
    int others = Phrasing.size(text.replaceAll("\\p{ASCII}", " "));
    for (int at = 0; at < words.size(); ) {
      int length = Math.min(MAX_WORDS_IN_A_NAME, words.size() - at);
      while (length > 0
          && !manifests.containsKey(String.join("", words.subList(at, at + length)))) {
        length--;
      }
      if (length == 0) {
        others++;
      } else {
        found.computeIfAbsent(String.join("", words.subList(at, at + length)), manifests::get);
      }
      at += Math.max(1, length);
    }
    return new Mentions(found, others);
  }
}
