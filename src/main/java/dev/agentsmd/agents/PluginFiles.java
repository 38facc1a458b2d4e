package dev.agentsmd.agents;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.stream.Stream;

/** The skills, subagents and commands of the plugins that a repository's manifests declare. */
final class PluginFiles {
  private static final String PLUGIN = ".claude-plugin/plugin.json";
  private static final String MARKETPLACE = ".claude-plugin/marketplace.json";

  /** A plugin's folder, with what its own manifest or a marketplace's entry says of it. */
  private record Plugin(String folder, Value manifest) {}

  private final Snapshot snapshot;
  private final FileTree tree;

  PluginFiles(Snapshot snapshot) {
    this.snapshot = snapshot;
    this.tree = snapshot.tree();
  }

  static List<String> manifests(FileTree tree) {
    return tree.filesBesideTheCode().stream()
        .filter(path -> path.endsWith(PLUGIN) || path.endsWith(MARKETPLACE))
        .filter(path -> !Instructions.isSkippedByDefault(RepoPaths.parent(path)))
        .limit(Instructions.MAX_FILES)
        .toList();
  }

  Stream<Slot> slots() {
    List<String> manifests = manifests(tree);
    snapshot.prefetch(manifests);
    return manifests.stream().flatMap(this::declaredBy).flatMap(this::slotsOf);
  }

  private Stream<Plugin> declaredBy(String path) {
    String root = RepoPaths.parent(RepoPaths.parent(path));
    Value manifest =
        Source.read(snapshot, path).flatMap(json -> Value.json(json.text())).orElse(Value.MISSING);
    if (path.endsWith(PLUGIN)) {
      return Stream.of(new Plugin(root, manifest));
    }
    String base = manifest.get("metadata", "pluginRoot").text();
    // A source that is no plain text is another repository.
    return manifest.get("plugins").items().stream()
        .filter(entry -> !entry.get("source").text().isEmpty())
        .limit(Instructions.MAX_FILES)
        .flatMap(
            entry -> {
              String source = entry.get("source").text();
              return RepoPaths.resolve(
                  root, source.startsWith(".") ? source : RepoPaths.join(base, source))
                  .map(folder -> new Plugin(folder, entry))
                  .stream();
            });
  }

  private Stream<Slot> slotsOf(Plugin plugin) {
    Stream<Slot> skills =
        Stream.concat(Stream.of(RepoPaths.join(plugin.folder, "skills")), listed(plugin, "skills"))
            .flatMap(this::skillsAt)
            .map(path -> new Slot(path, Kind.PLUGIN_SKILL, plugin.folder));
    return Stream.concat(
        skills,
        Stream.concat(
            prompts(plugin, "agents", Kind.PLUGIN_SUBAGENT),
            prompts(plugin, "commands", Kind.PLUGIN_COMMAND)));
  }

  /** A listed folder is a skill, or holds some. */
  private Stream<String> skillsAt(String folder) {
    String own = RepoPaths.join(folder, "SKILL.md");
    return tree.isFile(own)
        ? Stream.of(own)
        : tree.children(folder).stream().map(child -> child + "/SKILL.md").filter(tree::isFile);
  }

  /** A list takes the place of the folder that has its key's name. */
  private Stream<Slot> prompts(Plugin plugin, String key, Kind kind) {
    Stream<String> places =
        plugin.manifest.get(key).texts().isEmpty()
            ? Stream.of(RepoPaths.join(plugin.folder, key))
            : listed(plugin, key);
    return places.flatMap(this::promptsAt).map(path -> new Slot(path, kind, plugin.folder));
  }

  private Stream<String> promptsAt(String place) {
    return tree.isFile(place)
        ? Stream.of(place).filter(path -> path.endsWith(".md"))
        : tree.filesUnder(place).stream()
            .filter(path -> PromptFolder.isPrompt(RepoPaths.below(place, path)));
  }

  private static Stream<String> listed(Plugin plugin, String key) {
    return plugin.manifest.get(key).texts().stream()
        .flatMap(path -> RepoPaths.resolve(plugin.folder, path).stream())
        .distinct();
  }
}
