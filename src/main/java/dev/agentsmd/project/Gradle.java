package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The projects that a Gradle settings file includes. The file is a program, so any sign of logic
 * makes it open.
 */
final class Gradle implements Ecosystem {
  private static final Pattern QUOTED = Pattern.compile("[\"']([\\w:./-]{1,200})[\"']");
  private static final Pattern LOGIC =
      Pattern.compile(
          "include\\w*+\\s?\\(?\\s?(?:[A-Za-z_*]|\"[^\"\\n]{0,200}\\$)"
              + "|\\.name\\s?=(?<!rootProject\\.name\\s?=)|apply\\s?\\(?from|[eE]ach|for\\s?\\("
              + "|\\bfun |\\bdef |\\bid\\s?\\(?\\s?[\"'](?!org\\.gradle|com\\.gradle)");

  @Override
  public String noun() {
    return "Gradle project";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("settings.gradle") || fileName.equals("settings.gradle.kts");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    Map<String, String> projects = new LinkedHashMap<>();
    QUOTED
        .matcher(text)
        .results()
        .flatMap(name -> Stream.of(name.group(1).split("[:/]")))
        .forEach(name -> projects.put(name, ""));
    return Manifest.ofTasks(path, projects, text.isBlank() || LOGIC.matcher(text).find());
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().matches("(\\./)?gradlew?")) {
      return List.of();
    }
    return new Arguments(command, Set.of("--tests", "-p", "-x"))
        .operands().stream()
            .filter(task -> task.text().matches(":?[\\w.-]+(:[\\w.-]+){1,8}"))
            .map(
                task -> {
                  int end = task.text().lastIndexOf(':');
                  return task.part(task.text().lastIndexOf(':', end - 1) + 1, end);
                })
            .filter(project -> !project.text().equals("buildSrc"))
            .map(Invocation::ofPackage)
            .toList();
  }

  /** Gradle takes a prefix, or camel case for kebab case, in place of a name. */
  @Override
  public boolean selects(String written, Manifest manifest) {
    return namesOf(manifest).stream()
        .anyMatch(
            name ->
                name.replace("-", "")
                    .toLowerCase(Locale.ROOT)
                    .startsWith(written.replace("-", "").toLowerCase(Locale.ROOT)));
  }

  @Override
  public Set<String> namesOf(Manifest manifest) {
    return manifest.tasks().keySet();
  }

  @Override
  public List<String> standardChecks(Manifest manifest, Project project) {
    return List.of(
        (project.tree().isFile(RepoPaths.join(manifest.folder(), "gradlew"))
                ? "./gradlew"
                : "gradle")
            + " check");
  }
}
