package dev.agentsmd.fix;

import static java.util.Comparator.comparingInt;
import static java.util.function.Predicate.not;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.IgnoreRules;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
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
import org.apiguardian.api.API;

/** The changes that some fixes want to make to one snapshot. */
@API(status = INTERNAL)
public final class Draft {
  private final Workspace workspace;
  private final Map<String, List<Replacement>> edits = new TreeMap<>();
  private final Map<String, Optional<Blob>> wholeFiles = new TreeMap<>();
  private final Set<String> exclusive = new HashSet<>();
  private Optional<String> refusal = Optional.empty();

  /**
   * The lines, by file, that a named fix rewrites or deletes on purpose. The ledger excuses no
   * others.
   */
  final Map<String, Set<Integer>> altered = new TreeMap<>();

  final List<Moved> moves = new ArrayList<>();
  final List<TracedMove> traces = new ArrayList<>();
  final List<Finding> findings = new ArrayList<>();

  Draft(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Edits a file, and its identical copies so that they stay so. */
  public void replace(String path, Replacement replacement) {
    withCopies(path).forEach(copy -> requireToHold(copy, replacement.text()));
    edit(path, replacement);
  }

  private void edit(String path, Replacement replacement) {
    withCopies(path).stream().filter(not(edits::containsKey)).forEach(this::requireIntact);
    withCopies(path)
        .forEach(copy -> edits.computeIfAbsent(copy, key -> new ArrayList<>()).add(replacement));
  }

  public void declareAltered(String path, Span span) {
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
   * Adds lines from {@code like} to the end of a file or of its symlink's target. A new file is a
   * {@link Source#sibling} of it.
   */
  public void append(String path, String lines, Source like) {
    Optional<String> existing = workspace.snapshot().realFile(path);
    if (existing.isEmpty()) {
      if (!like.isEncodingCertain() && !like.canHold(lines)) {
        refuse("the encoding of {} could not hold the new text", path);
      }
      put(path, like.sibling(lines));
      return;
    }
    String text = source(existing.get()).text();
    String gap = text.isEmpty() ? "" : text.endsWith("\n") ? "" : "\n";
    String blank =
        path.endsWith(IgnoreRules.FILE_NAME) || text.isBlank() || text.endsWith("\n\n") ? "" : "\n";
    withCopies(existing.get()).forEach(copy -> requireToTake(copy, source(copy), lines, like));
    edit(
        existing.get(),
        new Replacement(new Span(text.length(), text.length()), gap + blank + lines));
    claim(existing.get());
  }

  void put(String path, Blob content) {
    wholeFiles.put(path, Optional.of(content));
    exclusive.add(path);
  }

  public void delete(String path) {
    wholeFiles.put(path, Optional.empty());
    exclusive.add(path);
  }

  void requireIntact(String path) {
    if (workspace
        .snapshot()
        .realFile(path)
        .flatMap(workspace.snapshot()::read)
        .filter(source(path)::isFaithfulTo)
        .isEmpty()) {
      refuse("{} has bytes that would not survive an edit", path);
    }
  }

  void requireToHold(String path, String text) {
    if (!source(path).canHold(text)) {
      refuse("the encoding of {} could not hold the new text", path);
    }
  }

  void requireToTake(String path, Source target, String text, Source from) {
    if (!target.canTake(text, from)) {
      refuse("{} is saved in another encoding than the text that would move there", path);
    }
  }

  private void refuse(String reason, String path) {
    refusal = refusal.or(() -> Optional.of(Quote.fill(reason, path)));
  }

  /** Why this draft cannot be saved without harm to some text. */
  Optional<String> refusal() {
    return refusal;
  }

  /** Why the edits cannot all be made, if two of them are for the same text. */
  Optional<String> clash() {
    for (Map.Entry<String, List<Replacement>> file : edits.entrySet()) {
      List<Span> spans =
          file.getValue().stream()
              .map(Replacement::span)
              .sorted(comparingInt(Span::start).thenComparingInt(Span::end))
              .toList();
      for (int index = 1; index < spans.size(); index++) {
        if (spans.get(index - 1).overlaps(spans.get(index))) {
          int line = source(file.getKey()).lineAt(spans.get(index).start());
          return Optional.of(
              Quote.fill(
                  "the text around line {} of {} would have to move and to take a pointer",
                  line,
                  file.getKey()));
        }
      }
    }
    return Optional.empty();
  }

  public void declareMoved(TracedMove move) {
    traces.add(move);
    declareMoved(move.moved());
  }

  public void declareMoved(Moved moved) {
    moves.add(moved);
  }

  /** Keeps other fixes off a file until the next pass. */
  public void claim(String path) {
    exclusive.addAll(withCopies(path));
  }

  /** Takes in another draft, unless the two get in each other's way. */
  boolean absorb(Draft other) {
    boolean collides =
        other.paths().anyMatch(exclusive::contains)
            || other.exclusive.stream().anyMatch(this::touches)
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
      traces.addAll(other.traces);
      findings.addAll(other.findings);
    }
    return !collides;
  }

  private boolean overlaps(String path, Replacement edit) {
    return edits.getOrDefault(path, List.of()).stream()
        .anyMatch(known -> known.span().overlaps(edit.span()) || known.span().equals(edit.span()));
  }

  private boolean touches(String path) {
    return edits.containsKey(path) || wholeFiles.containsKey(path);
  }

  private Stream<String> paths() {
    return Stream.concat(edits.keySet().stream(), wholeFiles.keySet().stream());
  }

  /** None if there is a {@link #refusal}. */
  List<FileChange> changes() {
    Snapshot snapshot = workspace.snapshot();
    if (refusal.isPresent()) {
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
