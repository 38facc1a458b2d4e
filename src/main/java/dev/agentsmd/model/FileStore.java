package dev.agentsmd.model;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * The command line's memory: one file, to which lines are added. It only saves tokens, so where it
 * cannot be read or written, the command goes on with what it has been told in this run.
 */
@API(status = INTERNAL)
public final class FileStore implements Memory.Store {
  /** Past this size the older half is forgotten. */
  private static final int MAX_BYTES = 8 << 20;

  private final Optional<Path> file;
  private final Map<String, String> known = new HashMap<>();

  private FileStore(Optional<Path> file) {
    this.file = file;
    file.ifPresent(this::load);
  }

  /** In the user's cache folder, if the environment names one. */
  public static FileStore inCacheOf(Map<String, String> environment) {
    Function<String, Optional<Path>> folder =
        name ->
            Optional.ofNullable(environment.get(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    return new FileStore(
        folder
            .apply("XDG_CACHE_HOME")
            .or(() -> folder.apply("LOCALAPPDATA"))
            .or(() -> folder.apply("HOME").map(home -> home.resolve(".cache")))
            .map(cache -> cache.resolve("agentsmd").resolve("model-answers")));
  }

  private void load(Path from) {
    try {
      List<String> lines = Files.readAllLines(from, StandardCharsets.ISO_8859_1);
      lines.stream()
          .map(line -> line.split(" ", 2))
          .filter(parts -> parts.length == 2)
          .forEach(parts -> known.put(parts[0], parts[1]));
      if (Files.size(from) > MAX_BYTES) {
        Files.write(
            from, lines.subList(lines.size() / 2, lines.size()), StandardCharsets.ISO_8859_1);
      }
    } catch (IOException missingOrUnreadable) {
      // The questions are asked again.
    }
  }

  @Override
  public Map<String, String> get(Collection<String> ids) {
    return ids.stream()
        .filter(known::containsKey)
        .collect(toMap(id -> id, id -> known.getOrDefault(id, "")));
  }

  @Override
  public void put(Map<String, String> values) {
    known.putAll(values);
    String lines =
        values.entrySet().stream()
            .map(each -> each.getKey() + " " + each.getValue() + "\n")
            .collect(joining());
    try {
      if (file.isPresent()) {
        Files.createDirectories(file.get().resolveSibling(""));
        Files.writeString(file.get(), lines, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      }
    } catch (IOException readOnlyOrFull) {
      // The next run asks again.
    }
  }
}
