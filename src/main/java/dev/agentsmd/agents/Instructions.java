package dev.agentsmd.agents;

import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.document.Documents;
import dev.agentsmd.document.Import;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.PastALimitException;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** All the instruction files of one snapshot, and the imports between them. */
public final class Instructions {
  public static final int MAX_FILES = 5000;

  /** The most hops that any agent follows. */
  static final int MAX_HOPS = 5;

  private static final Pattern SKIPPED_FOLDER =
      Pattern.compile(
          "(?i)node_modules|vendor(ed)?|third[_-]?party"
              + "|(.*[_.-])?(fixtures?|snapshots|templates?)_{0,2}|test[_-]?data|templates?-.*"
              + "|scaffolds?|boilerplates?|.*\\{\\{.*");
  private static final Set<String> DOCUMENTS = Set.of("md", "mdc", "mdx", "markdown", "");

  /** An import that leads to a file. */
  public record Edge(Import written, String target) {}

  private final Snapshot snapshot;
  private final Documents documents;
  private final Predicate<String> excluded;
  private final List<Slot> slots;
  private final Map<String, List<Slot>> slotsByFolder;
  private final Map<String, InstructionFile> files = new TreeMap<>();
  private final Map<String, List<Edge>> imports = new HashMap<>();
  private final Set<String> unreadable = new TreeSet<>();

  public Instructions(Snapshot snapshot, Documents documents, Predicate<String> excluded) {
    this.snapshot = snapshot;
    this.documents = documents;
    this.excluded = excluded;
    slots = findSlots();
    requireWithinLimit(slots.size());
    slotsByFolder = slots.stream().collect(groupingBy(Slot::folder));
    Map<String, List<Slot>> generation = slotsByTarget();
    for (int hop = 0; hop <= MAX_HOPS && !generation.isEmpty(); hop++) {
      generation = readAndFollow(generation);
    }
  }

  /** What a path is by itself counts before what a manifest or a setting makes of it. */
  private List<Slot> findSlots() {
    Stream<Slot> byPath =
        Stream.concat(snapshot.tree().filesBesideTheCode().stream(), pathsThroughLinkedFolders())
            .flatMap(path -> Slot.of(path, snapshot.tree()).stream());
    Stream<Slot> declared =
        Stream.concat(new PluginFiles(snapshot).slots(), NamedFiles.in(snapshot));
    Map<String, Slot> found = new LinkedHashMap<>();
    Stream.concat(byPath, declared).forEachOrdered(slot -> found.putIfAbsent(slot.path(), slot));
    return found.values().stream()
        .filter(slot -> !skips(slot.folder()) && !excluded.test(slot.path()))
        .toList();
  }

  private Map<String, List<Slot>> slotsByTarget() {
    Map<String, List<Slot>> byTarget = new TreeMap<>();
    for (Slot slot : slots) {
      snapshot
          .realFile(slot.path())
          .ifPresent(
              real -> {
                List<Slot> sharing = byTarget.computeIfAbsent(real, path -> new ArrayList<>());
                boolean leads = real.equals(slot.path()) && !slot.kind().isIncluded();
                sharing.add(leads ? 0 : sharing.size(), slot);
              });
    }
    // Teams keep shared text in folders such as .agents/rules, and link their agents' files to it.
    byTarget
        .values()
        .forEach(
            sharing -> sharing.sort(Comparator.comparing(slot -> slot.kind() == Kind.VENDOR_RULE)));
    return byTarget;
  }

  /**
   * What discovery is sure to read, for a caller that wants to fetch it together with other files.
   */
  public static List<String> seeds(FileTree tree) {
    Stream<String> links = tree.symlinks().stream().limit(MAX_FILES);
    List<String> named =
        tree.filesBesideTheCode().stream()
            .filter(
                path ->
                    Slot.of(path, tree)
                        .filter(slot -> !isSkippedByDefault(slot.folder()))
                        .isPresent())
            .limit(MAX_FILES)
            .toList();
    return Stream.of(links, named.stream(), PluginFiles.manifests(tree).stream())
        .flatMap(paths -> paths)
        .toList();
  }

  private static void requireWithinLimit(int count) {
    if (count > MAX_FILES) {
      throw new PastALimitException(
          "The repository has more than 5,000 instruction files, which is past the limit."
              + " Exclude some in .github/agentsmd.yml.");
    }
  }

  /** Fixtures, vendored code and project templates hold instructions for other repositories. */
  public static boolean isSkippedByDefault(String folder) {
    return RepoPaths.segments(folder).stream()
        .anyMatch(segment -> SKIPPED_FOLDER.matcher(segment).matches());
  }

  /** Whether the defaults or the configuration leave this folder out. */
  public boolean skips(String folder) {
    return isSkippedByDefault(folder) || (!folder.isEmpty() && excluded.test(folder));
  }

  private Stream<String> pathsThroughLinkedFolders() {
    FileTree tree = snapshot.tree();
    return tree.symlinks().stream()
        .filter(link -> ("/" + link).contains("/."))
        .limit(MAX_FILES)
        .flatMap(
            link ->
                snapshot.follow(link).filter(target -> !RepoPaths.isWithin(link, target)).stream()
                    .flatMap(
                        target ->
                            tree.filesUnder(target).stream()
                                .map(file -> link + "/" + RepoPaths.below(target, file))))
        .limit(FileTree.MAX_ENTRIES);
  }

  /** Reads one generation of files, and gives the documents that they import. */
  private Map<String, List<Slot>> readAndFollow(Map<String, List<Slot>> generation) {
    requireWithinLimit(files.size() + generation.size());
    snapshot.prefetch(generation.keySet());
    Map<String, List<Slot>> next = new TreeMap<>();
    generation.forEach(this::read);
    for (String path : generation.keySet()) {
      InstructionFile file = files.get(path);
      if (file != null && file.slots().stream().anyMatch(slot -> slot.kind().hasImports())) {
        imports.put(path, edgesOf(file));
        importsOf(file).stream()
            .map(Edge::target)
            .filter(this::isUnreadDocument)
            .forEach(target -> next.putIfAbsent(target, slotsOfImported(target, file)));
      }
    }
    return next;
  }

  private List<Slot> slotsOfImported(String path, InstructionFile importer) {
    return Stream.concat(
            Stream.of(new Slot(path, Kind.IMPORTED, importer.folder())),
            at(path).stream().flatMap(file -> file.slots().stream()))
        .toList();
  }

  private void read(String path, List<Slot> found) {
    documents
        .read(snapshot, path)
        .ifPresentOrElse(
            document -> files.put(path, new InstructionFile(path, List.copyOf(found), document)),
            () -> unreadable.add(path));
  }

  /** The imports as written, even in a sort of file whose own loader expands none. */
  List<Edge> edgesOf(InstructionFile file) {
    return file.document().imports().stream()
        .flatMap(
            written -> resolve(written, file).map(target -> new Edge(written, target)).stream())
        .toList();
  }

  /** Such a file's own imports are followed once an import leads to it. */
  private static boolean isReadAgainIfImported(Kind kind) {
    return kind == Kind.VENDOR_RULE || kind == Kind.NAMED || kind.isPrompt();
  }

  private boolean isUnreadDocument(String path) {
    return DOCUMENTS.contains(RepoPaths.extension(path))
        && (!files.containsKey(path) || isReadAgainIfImported(files.get(path).kind()))
        && !unreadable.contains(path)
        && !excluded.test(path);
  }

  /** Which folder counts when the importer is a symlink is unconfirmed, so both do. */
  private Optional<String> resolve(Import written, InstructionFile file) {
    return Stream.concat(Stream.of(file.path()), file.slots().stream().map(Slot::path))
        .flatMap(from -> written.targetFrom(from).stream())
        .flatMap(target -> snapshot.realFile(target).or(() -> withSuffix(target)).stream())
        .findFirst();
  }

  /** A bare word such as {@code @docs} is more often a handle than an import. */
  private Optional<String> withSuffix(String target) {
    return snapshot
        .realFile(target + ".md")
        .filter(real -> target.contains("/") || Slot.of(real).isPresent());
  }

  /** In the order of their paths. */
  public List<InstructionFile> files() {
    return List.copyOf(files.values());
  }

  /** The file that a path leads to, through any symlinks. */
  public Optional<InstructionFile> at(String path) {
    return Optional.ofNullable(files.get(path)).or(() -> snapshot.realFile(path).map(files::get));
  }

  /** Every place where an agent finds something, readable or not. */
  public List<Slot> slots() {
    return slots;
  }

  public List<Slot> slotsFor(String folder) {
    return slotsByFolder.getOrDefault(folder, List.of());
  }

  /** The instruction files that are binary or too large. */
  public Set<String> unreadable() {
    return Collections.unmodifiableSet(unreadable);
  }

  public List<Edge> importsOf(InstructionFile file) {
    return imports.getOrDefault(file.path(), List.of());
  }

  /** Whether one file imports another directly. */
  public boolean imports(InstructionFile importer, InstructionFile imported) {
    return importsOf(importer).stream().anyMatch(edge -> edge.target().equals(imported.path()));
  }

  /** The file and all the documents that it imports, directly or not, each once. */
  public List<InstructionFile> withImports(InstructionFile file) {
    List<InstructionFile> reached = new ArrayList<>(List.of(file));
    Set<String> seen = new HashSet<>(Set.of(file.path()));
    for (int next = 0; next < reached.size(); next++) {
      for (Edge edge : importsOf(reached.get(next))) {
        if (seen.add(edge.target())) {
          at(edge.target()).ifPresent(reached::add);
        }
      }
    }
    return reached;
  }

  /** The other main files of the same folder that have the same text. */
  public List<InstructionFile> copiesOf(InstructionFile file) {
    return slotsFor(file.folder()).stream()
        .filter(slot -> slot.kind().isMain())
        .flatMap(slot -> at(slot.path()).stream())
        .distinct()
        .filter(
            other ->
                !other.path().equals(file.path())
                    && other.source().text().equals(file.source().text()))
        .toList();
  }

  /** Whether a main file before this one, by path, has the same text. */
  public boolean isLaterCopy(InstructionFile file) {
    return file.kind().isMain()
        && copiesOf(file).stream().anyMatch(copy -> copy.path().compareTo(file.path()) < 0);
  }
}
