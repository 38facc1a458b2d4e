package dev.agentsmd.project;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** All that a repository declares that it is built with, by the keys of {@link PackageNames}. */
@API(status = INTERNAL)
public final class Stack {
  /** A dependency or a runtime, with its versions as they are written. */
  public record Part(String name, String path, String written) {}

  private static final int MAX_FILES = 100;
  private static final int MAX_LOCKFILES = 4;
  private static final String DOTNET_PIN = "global.json";
  private static final String HOOKS = ".pre-commit-config.yaml";

  private final Project project;
  private final List<String> files;
  private final Map<String, List<Part>> parts = new HashMap<>();
  private final Map<List<String>, List<String>> locked = new HashMap<>();

  public Stack(Project project) {
    this.project = project;
    List<String> others =
        project.tree().filesBesideTheCode().stream()
            .filter(path -> isSource(path) && !path.contains("node_modules/"))
            .sorted(comparingInt(String::length))
            .limit(MAX_FILES)
            .toList();
    project.snapshot().prefetch(others);
    List<Manifest> manifests =
        Project.ECOSYSTEMS.stream().flatMap(each -> project.manifests(each).stream()).toList();
    manifests.forEach(this::addManifest);
    others.forEach(this::addFile);
    files = Stream.concat(manifests.stream().map(Manifest::path), others.stream()).toList();
  }

  /** Whether a change to this file can make a stated version or tool false. */
  public static boolean readsFrom(String path) {
    return isSource(path)
        || Lockfiles.isLockfile(RepoPaths.name(path))
        || OwnVersion.FILES.contains(path);
  }

  private static boolean isSource(String path) {
    return path.equals(DOTNET_PIN)
        || path.equals(HOOKS)
        || Versions.isVersionFile(RepoPaths.name(path))
        || VersionFile.of(path).isPresent();
  }

  /** Those in, above or below a folder, nearest first. */
  public List<Part> around(String folder, String key) {
    int depth = RepoPaths.segments(folder).size() + 1;
    return parts.getOrDefault(key, List.of()).stream()
        .filter(
            part ->
                RepoPaths.isWithin(part.path, folder)
                    || RepoPaths.isWithin(folder, RepoPaths.parent(part.path)))
        .sorted(comparingInt(part -> Math.abs(RepoPaths.segments(part.path).size() - depth)))
        .toList();
  }

  /** Whether a word stands anywhere in a build file, as a tool's name does in a script. */
  public boolean mentions(String word) {
    return files.stream().anyMatch(path -> text(path).toLowerCase(Locale.ROOT).contains(word));
  }

  /** What lockfiles make of these parts. Empty unless every one of them is locked. */
  public List<Part> locked(List<Part> declared) {
    List<String> lockfiles =
        declared.stream()
            .flatMap(part -> Lockfiles.of(part.path, project.tree()).stream())
            .distinct()
            .limit(MAX_LOCKFILES)
            .toList();
    project.snapshot().prefetch(lockfiles);
    List<List<Part>> each =
        declared.stream()
            .map(
                part ->
                    Lockfiles.of(part.path, project.tree())
                        .filter(lockfiles::contains)
                        .map(path -> lockedIn(path, part.name))
                        .orElse(List.of()))
            .toList();
    return each.stream().anyMatch(List::isEmpty)
        ? List.of()
        : each.stream().flatMap(List::stream).toList();
  }

  private List<Part> lockedIn(String path, String name) {
    return locked
        .computeIfAbsent(List.of(path, name), key -> Lockfiles.versionsOf(name, text(path)))
        .stream()
        .map(version -> new Part(name, path, version))
        .toList();
  }

  private void addManifest(Manifest manifest) {
    String path = manifest.path();
    Value data = manifest.data();
    manifest.requirements().forEach((name, written) -> add(name, path, written));
    Manifest.texts(data.get("peerDependencies"))
        .forEach((name, written) -> add(name, path, written));
    String[] manager = data.get("packageManager").text().split("[@+]", 3);
    if (manager.length > 1) {
      add(manager[0], path, manager[1]);
    }
    Stream.of(data.get("package", "rust-version"), data.get("workspace", "package", "rust-version"))
        .flatMap(value -> value.texts().stream())
        .forEach(version -> add("rust", path, ">=" + version));
  }

  private void addFile(String path) {
    String text = text(path);
    VersionFile.of(path).stream()
        .flatMap(kind -> kind.read(text))
        .forEach(entry -> add(entry.getKey(), path, entry.getValue()));
    Versions.runtimePinnedBy(RepoPaths.name(path)).ifPresent(name -> add(name, path, text.strip()));
    if (path.equals(DOTNET_PIN)) {
      Value.jsonWithComments(text)
          .ifPresent(json -> add(".NET", path, json.get("sdk", "version").text()));
    }
  }

  private void add(String name, String path, String written) {
    for (String key : PackageNames.keysOf(name)) {
      parts.computeIfAbsent(key, unknown -> new ArrayList<>()).add(new Part(name, path, written));
    }
  }

  private String text(String path) {
    return Source.read(project.snapshot(), path).map(Source::text).orElse("");
  }
}
