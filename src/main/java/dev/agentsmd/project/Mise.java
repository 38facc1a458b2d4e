package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.document.Value;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The tasks and tool versions of mise. */
final class Mise implements Ecosystem {
  private static final List<String> MORE_TASKS =
      List.of("mise-tasks", ".mise-tasks", "mise", ".mise", ".config/mise", ".config/mise.toml");

  @Override
  public String noun() {
    return "mise task";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("mise.toml") || fileName.equals(".mise.toml");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Value.toml(text)
        .map(
            toml -> {
              Map<String, String> tasks = new LinkedHashMap<>();
              toml.get("tasks")
                  .fields()
                  .forEach(
                      (name, task) -> {
                        tasks.put(
                            name,
                            String.join(
                                " && ", task.isMap() ? task.get("run").texts() : task.texts()));
                        task.get("alias").texts().forEach(alias -> tasks.put(alias, ""));
                      });
              // Any executable in one of these folders is a task too.
              boolean open =
                  toml.get("task_config").isPresent()
                      || MORE_TASKS.stream()
                          .anyMatch(
                              name ->
                                  snapshot
                                      .tree()
                                      .exists(RepoPaths.join(RepoPaths.parent(path), name)));
              return new Manifest(
                  path, "", "", tasks, open, Manifest.texts(toml.get("tools")), toml);
            })
        .orElseGet(() -> Manifest.unreadable(path));
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().equals("mise")) {
      return List.of();
    }
    Arguments arguments = new Arguments(command, Set.of("-C", "--cd"));
    return arguments
        .operand(1)
        .filter(
            task ->
                arguments.word(0).matches("run|r")
                    && !arguments.isInDoubt(1, Set.of())
                    && !task.text().startsWith(":"))
        .map(task -> Invocation.task(task, arguments.value("-C", "--cd")))
        .stream()
        .toList();
  }

  @Override
  public Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.of("mise run " + task);
  }
}
