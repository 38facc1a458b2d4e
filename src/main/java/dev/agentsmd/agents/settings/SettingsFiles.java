package dev.agentsmd.agents.settings;

import static java.util.Comparator.comparing;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.agents.settings.SettingsFormat.Place;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Documents;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.JsonValue;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** All the settings files of one snapshot. */
@API(status = INTERNAL)
public final class SettingsFiles {
  private static final String MANIFESTS = ".claude-plugin";

  private final Snapshot snapshot;
  private final Documents documents;
  private final Predicate<String> excluded;
  private final Map<String, SettingsFile> files = new TreeMap<>();
  private final Set<String> unreadable = new TreeSet<>();

  public SettingsFiles(Snapshot snapshot, Documents documents, Predicate<String> excluded) {
    this.snapshot = snapshot;
    this.documents = documents;
    this.excluded = excluded;
    // Of two symlinked places the file belongs to the first format, which is the stricter.
    List<Place> places =
        placesIn(snapshot.tree())
            .filter(place -> !excluded.test(place.path()))
            .sorted(comparing(Place::format))
            .toList();
    if (places.size() > Instructions.MAX_FILES) {
      throw new PastALimitException(
          "The repository has more than 5,000 settings files, which is past the limit."
              + " Exclude some in .github/agentsmd.yml.");
    }
    places.stream()
        .filter(place -> place.format().isManifest())
        .forEach(place -> read(place, true));
    files().stream()
        .flatMap(SettingsFile::plugins)
        .flatMap(SettingsFiles::placesOf)
        .forEach(place -> read(place, true));
    places.stream()
        .filter(place -> place.format() != SettingsFormat.PLUGIN_HOOKS)
        .forEach(place -> read(place, false));
  }

  /** Whether a file may hold settings, as far as its path can tell. */
  public static boolean mayBeAt(String path) {
    return hasTheSuffix(path)
        && (SettingsFormat.placeOf(path).isPresent() || isNamedLikeAComponent(path));
  }

  /** All that may be read, for a caller that wants to fetch it together with other files. */
  public static List<String> seeds(FileTree tree) {
    List<Place> places = placesIn(tree).limit(Instructions.MAX_FILES).toList();
    Stream<String> components =
        places.stream()
            .filter(place -> place.format().isManifest())
            .map(Place::root)
            .distinct()
            .flatMap(root -> tree.filesUnder(root).stream())
            .filter(SettingsFiles::isNamedLikeAComponent);
    return Stream.concat(places.stream().map(Place::path), components.limit(Instructions.MAX_FILES))
        .toList();
  }

  private static Stream<Place> placesIn(FileTree tree) {
    return tree.filesBesideTheCode().stream()
        .filter(SettingsFiles::hasTheSuffix)
        .flatMap(path -> SettingsFormat.placeOf(path).stream())
        .filter(place -> !Instructions.isSkippedByDefault(place.root()));
  }

  private static boolean hasTheSuffix(String path) {
    return path.endsWith(".json") || path.endsWith(".jsonc") || path.endsWith(".toml");
  }

  /** A manifest's file is read only under such a name, so that its path shows that it matters. */
  private static boolean isNamedLikeAComponent(String path) {
    return path.endsWith(".json")
        && (RepoPaths.name(path).contains("hooks")
            || RepoPaths.name(path).contains("mcp")
            || path.contains(MANIFESTS + "/"));
  }

  private static Stream<Place> placesOf(Plugin plugin) {
    return Stream.concat(
        placesOf(plugin, "hooks", "hooks/hooks.json", SettingsFormat.PLUGIN_HOOKS),
        placesOf(plugin, "mcpServers", ".mcp.json", SettingsFormat.CLAUDE_SERVERS));
  }

  private static Stream<Place> placesOf(
      Plugin plugin, String key, String usual, SettingsFormat format) {
    return Stream.concat(Stream.of(RepoPaths.join(plugin.folder(), usual)), plugin.files(key))
        .filter(
            path ->
                isNamedLikeAComponent(path) && !Instructions.isSkippedByDefault(plugin.folder()))
        .map(path -> new Place(path, format, plugin.folder()));
  }

  private void read(Place place, boolean ofPlugin) {
    snapshot
        .realFile(place.path())
        .filter(real -> !files.containsKey(real) && !excluded.test(real))
        .ifPresent(
            real ->
                documents
                    .read(snapshot, real)
                    .ifPresentOrElse(
                        document -> files.put(real, parse(place, ofPlugin, real, document)),
                        () -> unreadable.add(real)));
  }

  private static SettingsFile parse(Place place, boolean ofPlugin, String path, Document document) {
    Slot slot = new Slot(path, Kind.IMPORTED, RepoPaths.parent(path));
    JsonValue json =
        place.format() == SettingsFormat.CODEX
            ? JsonValue.MISSING
            : JsonValue.parse(
                    document.source().text(), JsonValue.Dialect.COMMENTS_AND_TRAILING_COMMAS)
                .root();
    return new SettingsFile(
        place.format(),
        place.root(),
        ofPlugin,
        new InstructionFile(path, List.of(slot), document),
        json);
  }

  /** In the order of their paths. */
  public List<SettingsFile> files() {
    return List.copyOf(files.values());
  }

  /** Those that are in a place where their agent looks. */
  public Stream<SettingsFile> loaded() {
    return files.values().stream().filter(file -> !file.format().isStray());
  }

  /**
   * Those that configure an agent which is started at the root. A plugin must first be installed.
   */
  public List<String> atStart(Agent agent) {
    return loaded()
        .filter(file -> file.root().isEmpty() && file.format().isFor(agent))
        .filter(file -> !file.ofPlugin() || file.path().equals(".mcp.json"))
        .map(SettingsFile::path)
        .toList();
  }

  public Optional<SettingsFile> at(String path) {
    return Optional.ofNullable(files.get(path));
  }

  /** Those that are binary or too large. */
  public Set<String> unreadable() {
    return Collections.unmodifiableSet(unreadable);
  }
}
