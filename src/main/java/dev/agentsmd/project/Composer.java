package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** {@code composer.json} and its scripts. */
final class Composer implements Ecosystem {
  private static final Set<String> BUILT_IN = Set.of("check-platform-reqs", "validate");

  @Override
  public String noun() {
    return "Composer script";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("composer.json");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Value.json(text)
        .map(json -> manifest(path, json))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  private static Manifest manifest(String path, Value json) {
    Map<String, String> tasks = Manifest.texts(json.get("scripts"));
    json.get("scripts-aliases")
        .fields()
        .values()
        .forEach(aliases -> aliases.texts().forEach(alias -> tasks.put(alias, "")));
    return new Manifest(
        path,
        json.get("name").text(),
        json.get("description").text(),
        tasks,
        false,
        Manifest.texts(json.get("require"), json.get("require-dev")),
        json);
  }

  @Override
  public List<Invocation> parse(Command command) {
    if (!command.program().equals("composer")) {
      return List.of();
    }
    Arguments arguments = new Arguments(command, Set.of("-d", "--working-dir"));
    boolean explicit = arguments.word(0).matches("run|run-script");
    // Without "run" the word may be one of Composer's own commands, or a plugin's.
    return arguments
        .operand(explicit ? 1 : 0)
        .filter(script -> explicit || !BUILT_IN.contains(script.text()))
        .map(
            script ->
                new Invocation(
                    script,
                    explicit ? Invocation.Sort.TASK : Invocation.Sort.TASK_OR_PROGRAM,
                    arguments.value("-d", "--working-dir"),
                    ""))
        .stream()
        .toList();
  }

  @Override
  public Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.of("composer run " + task);
  }
}
