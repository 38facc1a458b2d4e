package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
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
        .map(toml -> manifest(path, toml, snapshot))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  private static Manifest manifest(String path, Value toml, Snapshot snapshot) {
    Map<String, String> tasks = Manifest.tasks(toml.get("tasks"), "run", "alias");
    // Any executable in one of these folders is a task too.
    boolean open =
        toml.get("task_config").isPresent()
            || MORE_TASKS.stream()
                .map(name -> RepoPaths.join(RepoPaths.parent(path), name))
                .anyMatch(snapshot.tree()::exists);
    return new Manifest(path, "", "", tasks, open, Manifest.texts(toml.get("tools")), toml);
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
