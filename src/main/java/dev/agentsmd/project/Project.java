package dev.agentsmd.project;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.IgnoreRules;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The build files of one snapshot. Each ecosystem's are parsed when they are first asked for. */
public final class Project {
  static final Ecosystem NODE = new Node();

  /** Task runners come first, since a project that has one usually means it to be used. */
  public static final List<Ecosystem> ECOSYSTEMS =
      List.of(
          new Make(),
          new Just(),
          new Taskfile(),
          new Mise(),
          NODE,
          new Deno(),
          new Composer(),
          new Python(),
          new Cargo(),
          new Maven(),
          new Gradle(),
          new Go(),
          new Bundler());

  private final Snapshot snapshot;
  private final IgnoreRules ignoreRules;
  private final Map<Ecosystem, Map<String, List<String>>> pathsByFolder = new HashMap<>();
  private final Map<String, Manifest> parsed = new HashMap<>();
  private final Map<Ecosystem, List<Manifest>> all = new HashMap<>();

  public Project(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.ignoreRules = new IgnoreRules(snapshot::read);
  }

  /**
   * Whether facts are read from this file, so that a change to it can make an instruction false.
   */
  public static boolean readsFrom(String path) {
    String name = RepoPaths.name(path);
    return name.equals(IgnoreRules.FILE_NAME)
        || Versions.isVersionFile(name)
        || Formatter.isConfiguration(name)
        || ECOSYSTEMS.stream()
            .anyMatch(ecosystem -> ecosystem.isManifest(name) || ecosystem.isAuxiliary(path));
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public FileTree tree() {
    return snapshot.tree();
  }

  public boolean ignores(String path) {
    return ignoreRules.covers(path);
  }

  public List<Manifest> manifests(Ecosystem ecosystem) {
    return all.computeIfAbsent(
        ecosystem,
        key ->
            pathsOf(key).keySet().stream()
                .flatMap(folder -> manifestIn(key, folder).stream())
                .toList());
  }

  public Optional<Manifest> manifestIn(Ecosystem ecosystem, String folder) {
    return Optional.ofNullable(pathsOf(ecosystem).get(folder))
        .map(paths -> parsed.computeIfAbsent(paths.get(0), path -> read(ecosystem, paths)));
  }

  /** Which of two manifests in one folder counts depends on the tool's version. */
  private Manifest read(Ecosystem ecosystem, List<String> paths) {
    String path = paths.get(0);
    return Source.read(snapshot, path)
        .filter(source -> paths.size() == 1)
        .map(source -> ecosystem.read(path, source.text(), snapshot))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  /** The paths of the wanted manifests from which nothing was learnt, for their syntax. */
  @API(status = INTERNAL)
  public List<String> unparsable(Predicate<String> wanted) {
    return ECOSYSTEMS.stream()
        .flatMap(
            ecosystem ->
                pathsOf(ecosystem).values().stream()
                    .flatMap(List::stream)
                    .filter(path -> wanted.test(path) && isUnparsable(ecosystem, path)))
        .sorted()
        .toList();
  }

  private boolean isUnparsable(Ecosystem ecosystem, String path) {
    Optional<Predicate<String>> wellFormed = ManifestFormat.of(path);
    return wellFormed.isPresent()
        && manifestIn(ecosystem, RepoPaths.parent(path)).filter(Manifest::open).isPresent()
        && snapshot.realFile(path).flatMap(snapshot::read).isPresent()
        && Source.read(snapshot, path).map(Source::text).filter(wellFormed.get()).isEmpty();
  }

  /** The manifests in a folder and above it, nearest first. */
  public List<Manifest> manifestsAbove(Ecosystem ecosystem, String folder) {
    return RepoPaths.upFrom(folder).stream()
        .flatMap(at -> manifestIn(ecosystem, at).stream())
        .toList();
  }

  /** Whether a folder has a manifest of its own. */
  public boolean isPackage(String folder) {
    return Stream.of("build.gradle", "build.gradle.kts")
            .anyMatch(name -> tree().isFile(RepoPaths.join(folder, name)))
        || ECOSYSTEMS.stream().anyMatch(ecosystem -> pathsOf(ecosystem).containsKey(folder));
  }

  private Map<String, List<String>> pathsOf(Ecosystem ecosystem) {
    if (pathsByFolder.isEmpty()) {
      ECOSYSTEMS.forEach(each -> pathsByFolder.put(each, new TreeMap<>()));
      for (String path : tree().filesBesideTheCode()) {
        String name = RepoPaths.name(path);
        for (Ecosystem each : ECOSYSTEMS) {
          if (each.isManifest(name) && !path.contains("node_modules/")) {
            requireNonNull(pathsByFolder.get(each))
                .computeIfAbsent(RepoPaths.parent(path), folder -> new ArrayList<>())
                .add(path);
          }
        }
      }
    }
    return requireNonNull(pathsByFolder.get(ecosystem));
  }
}
