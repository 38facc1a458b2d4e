package dev.agentsmd.rules.analysis;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The commands that verify one area of a project, as its manifests declare them. */
@API(status = INTERNAL)
public record AreaChecks(String area, List<String> commands) {
  /** One of each sort, by the first name that the manifest has. */
  private static final List<List<String>> SORTS =
      List.of(
          List.of("test", "tests", "test:unit", "test-unit"),
          List.of("lint", "check", "format:check"),
          List.of("typecheck", "type-check", "check-types", "check:types"));

  private static final int MAX_AREAS = 12;

  /** For a folder, and for the packages below it that its own commands cannot be covering. */
  public static List<AreaChecks> of(Workspace workspace, String folder) {
    Project project = workspace.project();
    Map<String, List<String>> byArea = new TreeMap<>();
    for (Ecosystem ecosystem : Project.ECOSYSTEMS) {
      List<Manifest> listed = new ArrayList<>();
      for (Manifest manifest : project.manifests(ecosystem)) {
        String area = manifest.folder();
        if (RepoPaths.isWithin(area, folder)
            && isWorkedIn(RepoPaths.below(folder, area), workspace)
            && listed.stream().noneMatch(above -> covers(above, manifest, ecosystem, project))) {
          List<String> commands = commandsOf(ecosystem, manifest, project);
          if (!commands.isEmpty()) {
            listed.add(manifest);
            byArea.merge(area, commands, AreaChecks::combine);
          }
        }
      }
    }
    return byArea.entrySet().stream()
        .sorted(comparingInt(area -> RepoPaths.segments(area.getKey()).size()))
        .limit(MAX_AREAS)
        .map(area -> new AreaChecks(area.getKey(), area.getValue()))
        .toList();
  }

  /**
   * A task runner that has a test target wraps the other tools. Otherwise each tool has its own
   * part to check.
   */
  private static List<String> combine(List<String> first, List<String> more) {
    boolean wraps =
        first.stream().anyMatch(command -> command.matches("(make|just|task|mise run) test.*"));
    return wraps ? first : Stream.concat(first.stream(), more.stream()).toList();
  }

  private static boolean isWorkedIn(String area, Workspace workspace) {
    return area.matches("[\\w./-]*")
        && !workspace.instructions().skips(area)
        && RepoPaths.segments(area).size() <= 2
        && !area.matches(
            "(?i)(.*/)?(\\..*|examples?|samples?|demos?|benchmarks?|tests?|archive)(/.*)?");
  }

  /** A root that only lints leaves the tests to its packages. */
  private static boolean covers(
      Manifest above, Manifest below, Ecosystem ecosystem, Project project) {
    return RepoPaths.isWithin(below.folder(), above.folder())
        && (hasTests(above)
            || !hasTests(below)
            || !ecosystem.standardChecks(above, project).isEmpty());
  }

  private static boolean hasTests(Manifest manifest) {
    return SORTS.get(0).stream().anyMatch(task -> works(task, manifest));
  }

  /** npm writes a test script that only fails. */
  private static boolean works(String task, Manifest manifest) {
    String body = manifest.tasks().get(task);
    return body != null && !body.contains("no test specified");
  }

  private static List<String> commandsOf(Ecosystem ecosystem, Manifest manifest, Project project) {
    Stream<String> declared =
        SORTS.stream()
            .flatMap(names -> names.stream().filter(name -> works(name, manifest)).limit(1))
            .flatMap(task -> ecosystem.commandFor(task, manifest, project).stream());
    return Stream.concat(declared, ecosystem.standardChecks(manifest, project).stream()).toList();
  }

  /**
   * The checks as Markdown for a file in a folder: a list for that folder alone, else a table of
   * areas.
   */
  public static String markdown(List<AreaChecks> all, String folder) {
    if (all.size() == 1 && all.get(0).area.equals(folder)) {
      return all.get(0).commands.stream()
          .map(command -> Quote.fill("- {}\n", command))
          .collect(joining());
    }
    return "| Changed area | Run there |\n|---|---|\n"
        + all.stream().map(checks -> checks.row(folder)).collect(joining());
  }

  private String row(String folder) {
    String place =
        area.equals(folder) ? "Top level" : Quote.code(RepoPaths.below(folder, area) + "/");
    return "| " + place + Quote.fill(" | {} |\n", commands);
  }
}
