package dev.agentsmd.rules.content.repeats;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.SimilarityIndex;
import dev.agentsmd.rules.content.repeats.Repeat.Occurrence;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The text of the documents that the main instruction files send their readers to. */
final class FurtherReading {
  private static final int MAX_DOCUMENTS = 20;
  private static final int MAX_LINES = 2000;
  private static final int OPENING = 1;

  /** These say what was once so, and cannot stand in for an instruction. */
  private static final Pattern HISTORY = Pattern.compile("(?i)change(?:log|s)|history|release");

  private final Map<InstructionFile, Set<String>> targets = new LinkedHashMap<>();
  private final SimilarityIndex<Occurrence> index = new SimilarityIndex<>();

  FurtherReading(Workspace workspace) {
    workspace.files().stream()
        .filter(file -> file.kind().isMain())
        .sorted(comparingInt(InstructionFile::depth))
        .forEach(file -> targets.put(file, targetsOf(file, workspace)));
    List<String> paths =
        targets.values().stream().flatMap(Set::stream).distinct().limit(MAX_DOCUMENTS).toList();
    workspace.snapshot().prefetch(paths);
    for (String path : paths) {
      workspace
          .document(path)
          .filter(document -> document.source().lineCount() <= MAX_LINES)
          .ifPresent(document -> add(path, document));
    }
  }

  private static Set<String> targetsOf(InstructionFile file, Workspace workspace) {
    Stream<String> linked =
        file.document().links().stream().flatMap(link -> link.targetFrom(file.path()).stream());
    Stream<String> named =
        Mentions.in(file.document()).stream()
            .filter(mention -> mention.sentence().isPresent())
            .flatMap(mention -> RepoPaths.resolve(file.directory(), mention.path()).stream());
    return Stream.concat(linked, named)
        .filter(
            path ->
                path.endsWith(".md")
                    && workspace.tree().entry(path).filter(Entry::isRegular).isPresent())
        .filter(path -> !HISTORY.matcher(RepoPaths.name(path)).lookingAt())
        .filter(
            path ->
                workspace.instructions().at(path).isEmpty() && !workspace.config().excludes(path))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void add(String path, Document document) {
    Slot slot = new Slot(path, Kind.LINKED, RepoPaths.parent(path));
    InstructionFile file = new InstructionFile(path, List.of(slot, slot), document);
    Excerpt.in(document)
        .forEach(excerpt -> index.add(excerpt.meaning(), new Occurrence(file, excerpt)));
  }

  /** What may say the same in a document that this one's file points to. */
  List<Occurrence> near(Occurrence occurrence) {
    Set<String> paths = targets.getOrDefault(occurrence.file(), Set.of());
    Excerpt excerpt = occurrence.excerpt();
    // Commands belong in the instructions, whoever else lists them, and a pointer has to say what
    // it leads to. Every document may open by saying what the project is.
    return paths.isEmpty()
            || (excerpt.position() < OPENING && !occurrence.isOrder())
            || excerpt.form() == Excerpt.Form.COMMAND
            || excerpt.wording().contains(".md")
        ? List.of()
        : index.near(occurrence.meaning()).stream()
            .filter(other -> paths.contains(other.file().path()))
            .toList();
  }
}
