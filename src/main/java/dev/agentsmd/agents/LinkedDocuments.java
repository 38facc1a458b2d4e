package dev.agentsmd.agents;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Documents;
import dev.agentsmd.document.Import;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The documents written for agents that the instruction files point to, directly or through one
 * another. No agent loads them unasked, but it believes them once it has followed the pointer.
 */
@API(status = INTERNAL)
public final class LinkedDocuments {
  /** An index may stand between a file and its documents. */
  private static final int MAX_HOPS = 3;

  /** Up to this many are fetched with the instruction files, before any pointer is known. */
  private static final int MAX_SEEDS = 200;

  private final Snapshot snapshot;
  private final Documents documents;
  private final Instructions instructions;
  private final Predicate<String> isForAgents;
  private final Map<String, InstructionFile> files = new TreeMap<>();
  private final Set<String> unreadable = new TreeSet<>();
  private boolean complete = true;

  /** The predicate tells whether a path lies in a folder that is kept for agents' documents. */
  public LinkedDocuments(
      Snapshot snapshot,
      Documents documents,
      Instructions instructions,
      Predicate<String> isForAgents,
      Predicate<String> excluded) {
    this.snapshot = snapshot;
    this.documents = documents;
    this.instructions = instructions;
    this.isForAgents = isForAgents;
    // The widest file comes first, so that a shared document is read from the root.
    List<InstructionFile> generation =
        instructions.files().stream()
            .sorted(
                comparing((InstructionFile file) -> !file.kind().isMain())
                    .thenComparingInt(InstructionFile::depth))
            .toList();
    for (int hop = 0; hop < MAX_HOPS && !generation.isEmpty(); hop++) {
      generation = follow(generation, excluded);
    }
  }

  /** The likely ones, for a caller that wants to fetch them together with other files. */
  public static List<String> seeds(FileTree tree, Predicate<String> isForAgents) {
    return tree.filesBesideTheCode().stream()
        .filter(path -> path.endsWith(".md"))
        .filter(path -> path.contains("skills/") || isForAgents.test(path))
        .limit(MAX_SEEDS)
        .toList();
  }

  private List<InstructionFile> follow(List<InstructionFile> pointing, Predicate<String> excluded) {
    Map<String, Slot> origins = new LinkedHashMap<>();
    for (InstructionFile file : pointing) {
      targetsOf(file)
          .filter(path -> !files.containsKey(path) && instructions.at(path).isEmpty())
          .filter(path -> !excluded.test(path))
          .forEach(path -> originOf(path, file).ifPresent(slot -> origins.putIfAbsent(path, slot)));
    }
    List<String> paths =
        origins.keySet().stream().limit(Instructions.MAX_FILES - files.size()).toList();
    complete &= paths.size() == origins.size();
    snapshot.prefetch(paths);
    return paths.stream()
        .flatMap(path -> read(path, requireNonNull(origins.get(path))).stream())
        .toList();
  }

  private Optional<InstructionFile> read(String path, Slot origin) {
    List<Slot> slots = List.of(new Slot(path, Kind.LINKED, origin.folder()), origin);
    Optional<InstructionFile> file =
        documents.read(snapshot, path).map(document -> new InstructionFile(path, slots, document));
    file.ifPresentOrElse(found -> files.put(path, found), () -> unreadable.add(path));
    return file;
  }

  /** A file in a skill's folder belongs to that skill, whoever points to it. */
  private Optional<Slot> originOf(String path, InstructionFile pointing) {
    for (String folder : RepoPaths.upFrom(RepoPaths.parent(path))) {
      Optional<InstructionFile> skill = instructions.at(RepoPaths.join(folder, "SKILL.md"));
      if (skill.isPresent() && !folder.isEmpty()) {
        Slot slot = skill.get().origin();
        return Optional.of(new Slot(skill.get().path(), slot.kind(), slot.folder()))
            .filter(found -> !Instructions.isSkippedByDefault(RepoPaths.below(folder, path)));
      }
    }
    return Optional.of(pointing.origin())
        .filter(found -> isForAgents.test(path) && !instructions.skips(RepoPaths.parent(path)));
  }

  /** A pointer is a link or a plain path, to a document or to the folder that holds some. */
  private Stream<String> targetsOf(InstructionFile file) {
    Stream<String> written =
        Stream.of(
                file.document().links().stream().filter(link -> !link.isExternal()).map(Link::path),
                file.document().imports().stream().map(Import::intendedPath),
                Mentions.in(file.document()).stream()
                    .filter(mention -> mention.origin() != Mention.Origin.TREE)
                    .map(Mention::path))
            .flatMap(paths -> paths)
            .filter(path -> !path.isEmpty())
            .filter(path -> path.endsWith(".md") || RepoPaths.extension(path).isEmpty())
            .distinct();
    List<String> bases =
        Stream.of(file.directory(), RepoPaths.parent(file.origin().path()), file.folder(), "")
            .distinct()
            .toList();
    return written
        .flatMap(
            path ->
                bases.stream()
                    .flatMap(base -> RepoPaths.resolve(base, path).stream())
                    .flatMap(target -> snapshot.follow(target).stream())
                    .filter(snapshot.tree()::exists)
                    .limit(1))
        .flatMap(this::documentsAt);
  }

  private Stream<String> documentsAt(String path) {
    FileTree tree = snapshot.tree();
    return (tree.isFolder(path) ? tree.children(path).stream() : Stream.of(path))
        .filter(each -> each.endsWith(".md"))
        .flatMap(each -> snapshot.realFile(each).stream());
  }

  /** In the order of their paths. */
  public List<InstructionFile> files() {
    return List.copyOf(files.values());
  }

  public Optional<InstructionFile> at(String path) {
    return Optional.ofNullable(files.get(path));
  }

  /** Those that are binary or too large. */
  public Set<String> unreadable() {
    return Collections.unmodifiableSet(unreadable);
  }

  /** False if there are more than {@link Instructions#MAX_FILES}, and some were left unread. */
  public boolean isComplete() {
    return complete;
  }
}
