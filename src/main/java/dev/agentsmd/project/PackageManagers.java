package dev.agentsmd.project;

import static java.util.Comparator.comparing;

import dev.agentsmd.repo.Glob;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Which package manager a folder uses, by its manifest or else its lockfile. */
public final class PackageManagers {
  /** A tool and the file that shows it. */
  public record Choice(String tool, String evidence) {}

  private static final Map<String, String> NODE_LOCKS =
      Map.of(
          "package-lock.json",
          "npm",
          "npm-shrinkwrap.json",
          "npm",
          "pnpm-lock.yaml",
          "pnpm",
          "yarn.lock",
          "yarn",
          "bun.lock",
          "bun",
          "bun.lockb",
          "bun");
  private static final Map<String, String> PYTHON_LOCKS =
      Map.of("uv.lock", "uv", "poetry.lock", "poetry", "pdm.lock", "pdm", "Pipfile.lock", "pipenv");

  private PackageManagers() {}

  public static boolean isLockfile(String name) {
    return NODE_LOCKS.containsKey(name) || PYTHON_LOCKS.containsKey(name);
  }

  public static List<String> lockfilesOf(String tool) {
    return Stream.of(NODE_LOCKS, PYTHON_LOCKS)
        .flatMap(locks -> locks.entrySet().stream())
        .filter(lock -> lock.getValue().equals(tool))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * The choice that holds in a folder among the rivals of this tool. Empty where the evidence is
   * missing or split.
   */
  public static Optional<Choice> amongRivalsOf(String tool, Project project, String folder) {
    return Node.MANAGERS.contains(tool)
        ? forNode(project, folder)
        : PYTHON_LOCKS.containsValue(tool) ? forPython(project, folder) : Optional.empty();
  }

  public static Optional<Choice> forNode(Project project, String folder) {
    for (String at : RepoPaths.upFrom(folder)) {
      Optional<Manifest> manifest = project.manifestIn(Project.NODE, at);
      if (manifest.filter(Manifest::open).isPresent()) {
        return Optional.empty();
      }
      Optional<Choice> declared =
          manifest
              .map(
                  found ->
                      new Choice(
                          found.data().get("packageManager").text().split("@", 2)[0], found.path()))
              .filter(choice -> Node.MANAGERS.contains(choice.tool()));
      List<Choice> locks = locksIn(project, at, NODE_LOCKS);
      if (declared.isPresent() || !locks.isEmpty()) {
        return isOutsideWorkspace(project, folder, at)
            ? Optional.empty()
            : declared.or(() -> sole(locks));
      }
    }
    return Optional.empty();
  }

  /** A package that the root's list of members leaves out is installed by itself, with any tool. */
  private static boolean isOutsideWorkspace(Project project, String folder, String root) {
    Optional<String> member =
        project.manifestsAbove(Project.NODE, folder).stream()
            .findFirst()
            .map(Manifest::folder)
            .filter(own -> own.length() > root.length())
            .map(own -> RepoPaths.below(root, own));
    if (member.isEmpty()) {
      return false;
    }
    List<Glob> members = workspaceGlobs(project, root);
    return !members.isEmpty() && members.stream().noneMatch(glob -> glob.matches(member.get()));
  }

  private static List<Glob> workspaceGlobs(Project project, String root) {
    Value listed =
        project
            .manifestIn(Project.NODE, root)
            .map(manifest -> manifest.data().get("workspaces"))
            .orElse(Value.MISSING);
    Value forPnpm =
        Source.read(project.snapshot(), RepoPaths.join(root, Node.PNPM_WORKSPACE))
            .flatMap(source -> Value.yaml(source.text()))
            .orElse(Value.MISSING);
    return Stream.of(listed, listed.get("packages"), forPnpm.get("packages"))
        .flatMap(list -> list.texts().stream())
        .flatMap(pattern -> Glob.parse(pattern).stream())
        .toList();
  }

  public static Optional<Choice> forPython(Project project, String folder) {
    return RepoPaths.upFrom(folder).stream()
        .map(at -> locksIn(project, at, PYTHON_LOCKS))
        .filter(locks -> !locks.isEmpty())
        .findFirst()
        .flatMap(PackageManagers::sole);
  }

  private static List<Choice> locksIn(Project project, String folder, Map<String, String> locks) {
    return locks.entrySet().stream()
        .map(lock -> new Choice(lock.getValue(), RepoPaths.join(folder, lock.getKey())))
        .filter(choice -> project.tree().isFile(choice.evidence()))
        .sorted(comparing(Choice::evidence))
        .toList();
  }

  private static Optional<Choice> sole(List<Choice> locks) {
    return locks.stream().map(Choice::tool).distinct().count() == 1
        ? Optional.of(locks.get(0))
        : Optional.empty();
  }
}
