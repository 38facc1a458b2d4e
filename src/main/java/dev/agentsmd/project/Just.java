package dev.agentsmd.project;

import static java.util.Objects.requireNonNullElse;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Justfiles. */
final class Just implements Ecosystem {
  private static final Pattern RECIPE =
      Pattern.compile(
          "(?:alias\\s+([\\w-]+)\\s*:=|@?([A-Za-z_][\\w-]*+)(?!\\s*+:=)(?=[^\\n]*:(?!=)))");
  private static final Pattern IMPORT = Pattern.compile("import\\??\\s+['\"]([^'\"]+)");
  private static final Pattern MODULE = Pattern.compile("mod\\??\\s+([\\w-]+)");

  @Override
  public String noun() {
    return "just recipe";
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equalsIgnoreCase("justfile") || fileName.equals(".justfile");
  }

  @Override
  public boolean isAuxiliary(String path) {
    return path.endsWith(".just");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    Includes all = new Includes(snapshot);
    read(path, text, all);
    return all.manifest(path);
  }

  private static void read(String path, String text, Includes all) {
    String current = "";
    for (String line : text.split("\n")) {
      Matcher recipe = RECIPE.matcher(line);
      Matcher imported = IMPORT.matcher(line);
      Matcher module = MODULE.matcher(line);
      if (line.startsWith(" ") || line.startsWith("\t")) {
        all.tasks.computeIfPresent(
            current,
            (name, body) -> body.length() > 500 ? body : (body + "\n" + line.strip()).strip());
      } else if (imported.lookingAt()) {
        all.follow(
            RepoPaths.parent(path), imported.group(1), (file, more) -> read(file, more, all));
      } else if (module.lookingAt()) {
        all.tasks.put(module.group(1), "");
      } else if (recipe.lookingAt()) {
        current = requireNonNullElse(recipe.group(1), recipe.group(2));
        all.tasks.put(current, "");
      }
    }
  }

  @Override
  public List<Invocation> parse(Command command) {
    // Most options take values of their own, and the words after a recipe are its arguments.
    return command.program().equals("just")
        ? command.arguments().stream()
            .limit(1)
            .filter(word -> word.text().matches("\\w[\\w-]*"))
            .map(recipe -> Invocation.task(recipe, ""))
            .toList()
        : List.of();
  }

  @Override
  public Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.of("just " + task);
  }
}
