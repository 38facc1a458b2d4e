package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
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
        .map(yaml -> manifest(path, yaml))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  private static Manifest manifest(String path, Value yaml) {
    Map<String, String> tasks = Manifest.tasks(yaml.get("tasks"), "cmds", "aliases");
    return Manifest.ofTasks(
        path,
        tasks,
        yaml.get("includes").isPresent()
            || tasks.keySet().stream().anyMatch(name -> name.contains("*")));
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
