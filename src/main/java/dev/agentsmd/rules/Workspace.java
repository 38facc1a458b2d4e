package dev.agentsmd.rules;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.Attachments;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.LinkedDocuments;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.agents.settings.SettingsFile;
import dev.agentsmd.agents.settings.SettingsFiles;
import dev.agentsmd.config.Config;
import dev.agentsmd.document.Document;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.Snapshot;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** All that rules may know about one snapshot. */
public final class Workspace {
  /** In a review: the workspace at the merge base, and the change that led from it to this one. */
  public record Past(Workspace workspace, Change change) {}

  /** Something that several rules need, worked out once for each workspace. */
  public static final class Shared<T> {
    private final Function<Workspace, T> work;

    public Shared(Function<Workspace, T> work) {
      this.work = work;
    }
  }

  private final Snapshot snapshot;
  private final Linter linter;
  private final Optional<Past> past;
  private final Instructions instructions;
  private final LinkedDocuments linked;
  private final Loading loading;
  private final Attachments attachments;
  private final SettingsFiles settings;
  private final Project project;
  private final Map<Shared<?>, Object> shared = new HashMap<>();

  Workspace(Snapshot snapshot, Linter linter, Optional<Past> past) {
    this.snapshot = snapshot;
    this.linter = linter;
    this.past = past;
    prefetch(snapshot);
    instructions = new Instructions(snapshot, linter.documents(), linter.config()::excludes);
    linked =
        new LinkedDocuments(
            snapshot,
            linter.documents(),
            instructions,
            new AgentFolders(snapshot.tree(), linter.config().relocateTo()),
            linter.config()::excludes);
    loading = new Loading(snapshot, instructions, linter.config().agents());
    attachments =
        new Attachments(
            snapshot, linter.documents(), instructions, loading, linter.config()::excludes);
    settings = new SettingsFiles(snapshot, linter.documents(), linter.config()::excludes);
    project = new Project(snapshot);
  }

  /** Reads the files that a check is likely to need, which a remote snapshot does in one go. */
  public static void prefetch(Snapshot snapshot) {
    if (!snapshot.readsAhead()) {
      return;
    }
    FileTree tree = snapshot.tree();
    List<String> seeds = Instructions.seeds(tree);
    Stream<String> facts =
        seeds.isEmpty()
            ? Stream.empty()
            : tree.filesBesideTheCode().stream()
                .filter(path -> Project.readsFrom(path) && !path.contains("node_modules/"));
    List<String> documents =
        seeds.isEmpty()
            ? List.of()
            : LinkedDocuments.seeds(tree, new AgentFolders(tree, Optional.empty()));
    snapshot.prefetch(
        Stream.of(
                seeds.stream(),
                facts,
                documents.stream(),
                Agents.SETTINGS.stream(),
                SettingsFiles.seeds(tree).stream())
            .flatMap(paths -> paths)
            .toList());
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  public FileTree tree() {
    return snapshot.tree();
  }

  public Config config() {
    return linter.config();
  }

  public LocalDate today() {
    return linter.today();
  }

  public Optional<Past> past() {
    return past;
  }

  public Instructions instructions() {
    return instructions;
  }

  public List<InstructionFile> files() {
    return instructions.files();
  }

  @API(status = INTERNAL)
  public LinkedDocuments linked() {
    return linked;
  }

  /** The instruction files, and then the documents for agents that they point to. */
  @API(status = INTERNAL)
  public List<InstructionFile> filesAndLinked() {
    return Stream.concat(files().stream(), linked.files().stream()).toList();
  }

  @API(status = INTERNAL)
  public Attachments attachments() {
    return attachments;
  }

  @API(status = INTERNAL)
  public SettingsFiles settings() {
    return settings;
  }

  /** The instruction files, the linked documents, the attachments and the settings, each once. */
  @API(status = INTERNAL)
  public List<InstructionFile> allThatAgentsRead() {
    Stream<InstructionFile> attached =
        attachments.files().stream().filter(file -> linked.at(file.path()).isEmpty());
    Stream<InstructionFile> configuring =
        settings.files().stream()
            .map(SettingsFile::text)
            .filter(file -> attachments.at(file.path()).isEmpty());
    return Stream.of(filesAndLinked().stream(), attached, configuring)
        .flatMap(files -> files)
        .toList();
  }

  /** The files that agents load and that are binary or too large. */
  @API(status = INTERNAL)
  public List<String> unreadable() {
    return Stream.of(instructions.unreadable(), attachments.unreadable(), settings.unreadable())
        .flatMap(Collection::stream)
        .distinct()
        .toList();
  }

  /** The instruction file, linked document, attachment or settings file that a path leads to. */
  @API(status = INTERNAL)
  public Optional<InstructionFile> fileOrLinked(String path) {
    return instructions
        .at(path)
        .or(() -> linked.at(path))
        .or(() -> attachments.at(path))
        .or(() -> settings.at(path).map(SettingsFile::text));
  }

  public Loading loading() {
    return loading;
  }

  public Project project() {
    return project;
  }

  /** Any Markdown file of the snapshot, parsed. */
  public Optional<Document> document(String path) {
    return linter.documents().read(snapshot, path);
  }

  /** Text that a later snapshot may hold, parsed. Unlike the rest, any thread may call this. */
  @API(status = INTERNAL)
  public Optional<Document> document(Blob text) {
    return linter.documents().read(text);
  }

  @SuppressWarnings("unchecked") // Each value was stored under the key that made it.
  public <T> T get(Shared<T> key) {
    Object known = shared.get(key);
    if (known == null) {
      known = key.work.apply(this);
      shared.put(key, known);
    }
    return (T) known;
  }
}
