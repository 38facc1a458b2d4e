package dev.agentsmd.fix;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Language;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Span;
import dev.agentsmd.repo.RepoPaths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes the links that are left behind, each saying when to follow it. */
final class Pointers {
  private static final String HEADING = "Read when needed";
  private static final int MAX_TITLES = 8;

  private Pointers() {}

  static Optional<Section> sectionIn(Document document) {
    return document.root().descendants().stream()
        .filter(section -> section.title().equals(HEADING))
        .findFirst();
  }

  /** The list items that point to agent documents, which later relocations leave where they are. */
  static List<Span> linesIn(InstructionFile file) {
    return file.document().links().stream()
        .filter(
            link ->
                link.block() instanceof Passage passage
                    && passage.standsAlone()
                    && passage.text().startsWith("[")
                    && !Language.isEnglish(file.document()))
        .filter(
            link ->
                link.path()
                    .matches(
                        "(.*/)?(docs/agents/.*|\\.agents/docs/.*|agent-docs/.*|references/.*|AGENTS\\.md|CLAUDE\\.md)"))
        .map(link -> link.block().span())
        .toList();
  }

  /** The list items for some moves, one for each destination that has no such item yet. */
  static String items(InstructionFile file, List<Move> moves) {
    Map<Destination, List<Section>> sections =
        moves.stream()
            .collect(
                groupingBy(
                    Move::destination,
                    LinkedHashMap::new,
                    mapping(move -> move.piece().section(), toList())));
    return sections.entrySet().stream()
        .map(each -> "- " + item(file, each.getKey(), each.getValue()) + "\n")
        .filter(line -> !file.source().text().contains(line))
        .collect(joining());
  }

  /** What stands before the items in a file that has no pointers yet. */
  static String opening(InstructionFile file) {
    int level =
        Math.max(
            2,
            Outline.titleOf(file.document()).children().stream()
                .mapToInt(Section::level)
                .min()
                .orElse(2));
    return Language.isEnglish(file.document())
        ? "#".repeat(level) + " " + HEADING + "\n\n"
        : "---\n\n";
  }

  private static String item(
      InstructionFile file, Destination destination, List<Section> sections) {
    String href = Rebase.href(file.path(), destination.path());
    // Many parts of one chapter go by the chapter's name.
    Section title = Outline.titleOf(file.document());
    Map<Section, Long> parts =
        sections.stream()
            .collect(groupingBy(section -> Outline.chapterOf(section, title), counting()));
    List<String> labels =
        sections.stream()
            .map(
                section ->
                    parts.size() > 1
                            && parts.getOrDefault(Outline.chapterOf(section, title), 0L) > 2
                        ? Outline.chapterOf(section, title)
                        : section)
            .distinct()
            .map(Pointers::label)
            .filter(label -> !label.isEmpty() && !destination.occasion().endsWith(label))
            .distinct()
            .limit(MAX_TITLES + 1L)
            .toList();
    List<String> shown = labels.subList(0, Math.min(labels.size(), MAX_TITLES));
    if (!Language.isEnglish(file.document())) {
      return "["
          + (shown.isEmpty() ? label(sections.get(0)) : String.join(" · ", shown))
          + "]("
          + href
          + ")";
    }
    String contents =
        shown.isEmpty() || destination.why().equals(Role.FOLDER.reason())
            ? ""
            : ": " + String.join("; ", shown) + (labels.size() > shown.size() ? "; and more" : "");
    return destination.occasion()
        + ", read ["
        + RepoPaths.name(destination.path())
        + "]("
        + href
        + ")"
        + contents
        + ".";
  }

  /**
   * A heading's words, without numbering, asides, emoji or anything that Markdown or an agent would
   * act on.
   */
  static String label(Section section) {
    return section
        .title()
        .replaceAll("\\([^()]*\\)|^[\\d.]+\\s", "")
        .replaceAll("[^\\p{L}\\p{N}\\s&/.,'+#:_-]", "")
        .replaceAll("\\s+", " ")
        .replaceAll("^[\\s.:-]+|[\\s.:-]+$", "");
  }
}
