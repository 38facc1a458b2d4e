package dev.agentsmd.project;

import dev.agentsmd.document.Value;
import dev.agentsmd.repo.RepoPaths;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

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
    Stream.of(tables)
        .forEach(
            table ->
                table
                    .fields()
                    .forEach(
                        (name, value) ->
                            texts.putIfAbsent(
                                name,
                                value.isMap()
                                    ? value.get("version").text()
                                    : String.join(" && ", value.texts()))));
    return texts;
  }

  public String folder() {
    return RepoPaths.parent(path);
  }

  public boolean mayHave(String task) {
    return open || tasks.containsKey(task);
  }
}
