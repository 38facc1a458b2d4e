package dev.agentsmd.fix;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.IgnoreRules;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The changes that some fixes want to make to one snapshot. */
final class Draft {
  private final Workspace workspace;
  private final Map<String, List<Replacement>> edits = new TreeMap<>();
  private final Map<String, Optional<Blob>> wholeFiles = new TreeMap<>();
  private final Set<String> exclusive = new HashSet<>();

  /**
   * The lines, by file, that a named fix rewrites or deletes on purpose. The ledger excuses no
   * others.
   */
  final Map<String, Set<Integer>> altered = new TreeMap<>();

  final List<Moved> moves = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();

  Draft(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Edits a file, and its identical copies so that they stay so. */
  void replace(String path, Replacement replacement) {
    withCopies(path)
        .forEach(copy -> edits.computeIfAbsent(copy, key -> new ArrayList<>()).add(replacement));
  }

  void declareAltered(String path, Span span) {
    Source source = source(path);
    // Whole lines that are put between two others alter neither.
    boolean altersALine =
        span.length() > 0 || source.lineAround(span.start()).start() < span.start();
    for (int line = source.lineAt(span.start());
        altersALine && line <= source.lastLineOf(span);
        line++) {
      for (String copy : withCopies(path)) {
        altered.computeIfAbsent(copy, key -> new TreeSet<>()).add(line);
      }
    }
  }

  /**
   * Adds lines to the end of a file or of its symlink's target. A new file gets the line endings of
   * {@code like}.
   */
  void append(String path, String lines, Source like) {
    Optional<String> existing = workspace.snapshot().realFile(path);
    if (existing.isEmpty()) {
      put(path, like.sibling(lines));
      return;
    }
    String text = source(existing.get()).text();
    String gap = text.isEmpty() ? "" : text.endsWith("\n") ? "" : "\n";
    String blank =
        path.endsWith(IgnoreRules.FILE_NAME) || text.isBlank() || text.endsWith("\n\n") ? "" : "\n";
    replace(
        existing.get(),
        new Replacement(new Span(text.length(), text.length()), gap + blank + lines));
    claim(existing.get());
  }

  void put(String path, Blob content) {
    wholeFiles.put(path, Optional.of(content));
    exclusive.add(path);
  }

  void delete(String path) {
    wholeFiles.put(path, Optional.empty());
    exclusive.add(path);
  }

  /** Keeps other fixes off a file until the next pass. */
  void claim(String path) {
    exclusive.addAll(withCopies(path));
  }

  /** Takes in another draft, unless the two get in each other's way. */
  boolean absorb(Draft other) {
    boolean collides =
        other.paths().anyMatch(exclusive::contains)
            || paths().anyMatch(other.exclusive::contains)
            || other.edits.entrySet().stream()
                .anyMatch(
                    file ->
                        file.getValue().stream().anyMatch(edit -> overlaps(file.getKey(), edit)));
    if (!collides) {
      other.edits.forEach(
          (path, more) -> edits.computeIfAbsent(path, key -> new ArrayList<>()).addAll(more));
      other.altered.forEach(
          (path, more) -> altered.computeIfAbsent(path, key -> new TreeSet<>()).addAll(more));
      wholeFiles.putAll(other.wholeFiles);
      exclusive.addAll(other.exclusive);
      moves.addAll(other.moves);
      findings.addAll(other.findings);
    }
    return !collides;
  }

  private boolean overlaps(String path, Replacement edit) {
    return edits.getOrDefault(path, List.of()).stream()
        .anyMatch(known -> known.span().overlaps(edit.span()) || known.span().equals(edit.span()));
  }

  private Stream<String> paths() {
    return Stream.concat(edits.keySet().stream(), wholeFiles.keySet().stream());
  }

  /** None if a file cannot be saved again as it was read. */
  List<FileChange> changes() {
    Snapshot snapshot = workspace.snapshot();
    if (!edits.keySet().stream()
        .allMatch(path -> snapshot.read(path).filter(source(path)::isFaithfulTo).isPresent())) {
      return List.of();
    }
    Map<String, Optional<Blob>> after = new TreeMap<>(wholeFiles);
    edits.forEach(
        (path, replacements) ->
            after.putIfAbsent(path, Optional.of(source(path).edit(replacements))));
    return after.entrySet().stream()
        .map(
            file ->
                new FileChange(
                    file.getKey(),
                    snapshot.read(file.getKey()).orElse(null),
                    file.getValue().orElse(null)))
        .filter(change -> !Objects.equals(change.before(), change.after()))
        .toList();
  }

  private Source source(String path) {
    return workspace.document(path).map(Document::source).orElseGet(() -> Source.of(""));
  }

  private List<String> withCopies(String path) {
    Stream<String> copies =
        workspace.instructions().at(path).filter(file -> file.kind().isMain()).stream()
            .flatMap(file -> workspace.instructions().copiesOf(file).stream())
            .map(InstructionFile::path);
    return Stream.concat(Stream.of(path), copies).toList();
  }
}
