package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.document.Value;
import dev.agentsmd.repo.Snapshot;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The Taskfiles of Task. */
final class Taskfile implements Ecosystem {
  @Override
  public String noun() {
    return "task";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.contains("askfile.") && fileName.matches("[Tt]askfile(\\.dist)?\\.ya?ml");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Value.yaml(text)
        .filter(Value::isMap)
        .map(
            yaml -> {
              Map<String, String> tasks = new LinkedHashMap<>();
              yaml.get("tasks")
                  .fields()
                  .forEach(
                      (name, task) -> {
                        tasks.put(
                            name,
                            String.join(
                                " && ", task.isMap() ? task.get("cmds").texts() : task.texts()));
                        task.get("aliases").texts().forEach(alias -> tasks.put(alias, ""));
                      });
              return Manifest.ofTasks(
                  path,
                  tasks,
                  yaml.get("includes").isPresent()
                      || tasks.keySet().stream().anyMatch(name -> name.contains("*")));
            })
        .orElseGet(() -> Manifest.unreadable(path));
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().equals("task")) {
      return List.of();
    }
    Arguments arguments = new Arguments(command, Set.of("-d", "--dir"));
    return arguments
        .operand(0)
        .filter(
            task -> !arguments.isInDoubt(0, Set.of()) && !arguments.has("-t", "--taskfile", "-g"))
        .map(task -> Invocation.task(task, arguments.value("-d", "--dir")))
        .stream()
        .toList();
  }

  @Override
  public Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.of("task " + task);
  }
}
