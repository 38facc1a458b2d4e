package dev.agentsmd.project;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Value;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What one build file declares.
 *
 * @param tasks the scripts or targets, each with its command or description where that is known
 * @param open whether there may be more tasks than these, in an include that cannot be read, say
 * @param requirements dependencies and runtimes, by name, with the versions that they allow
 */
public record Manifest(
    String path,
    String name,
    String description,
    Map<String, String> tasks,
    boolean open,
    Map<String, String> requirements,
    Value data) {

  /** A manifest that cannot be parsed proves nothing absent. */
  static Manifest unreadable(String path) {
    return ofTasks(path, Map.of(), true);
  }

  static Manifest ofTasks(String path, Map<String, String> tasks, boolean open) {
    return new Manifest(path, "", "", tasks, open, Map.of(), Value.MISSING);
  }

  /** Merges tables of names and texts. */
  static Map<String, String> texts(Value... tables) {
    Map<String, String> texts = new LinkedHashMap<>();
    for (Value table : tables) {
      table.fields().forEach((name, value) -> texts.putIfAbsent(name, textOf(value, "version")));
    }
    return texts;
  }

  /** Reads a task runner's table, in which a task is its commands or a table with two keys. */
  static Map<String, String> tasks(Value table, String commandsKey, String aliasesKey) {
    Map<String, String> tasks = new LinkedHashMap<>();
    table
        .fields()
        .forEach(
            (name, task) -> {
              tasks.put(name, textOf(task, commandsKey));
              task.get(aliasesKey).texts().forEach(alias -> tasks.put(alias, ""));
            });
    return tasks;
  }

  private static String textOf(Value value, String key) {
    return String.join(" && ", (value.isMap() ? value.get(key) : value).texts());
  }

  public String folder() {
    return RepoPaths.parent(path);
  }

  public boolean mayHave(String task) {
    return open || tasks.containsKey(task);
  }
}
