package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Puts each pointer where a reader looks for what left: under a numbered heading, in the chapter
 * that stays, or in the list that ends the file.
 */
final class PointerPlaces {
  private final InstructionFile file;
  private final Source source;
  private final SourceCuts departures;
  private final PointerList pointers;

  PointerPlaces(InstructionFile file, SourceCuts departures) {
    this.file = file;
    this.source = file.source();
    this.departures = departures;
    this.pointers = new PointerList(file);
  }

  /** The edits that take the moved text out and put the pointers in. */
  List<Replacement> edits(List<Move> moves) {
    Set<Section> gaps = gapsInNumbering();
    Predicate<Move> leavesAGap =
        move -> move.piece().isWhole() && gaps.contains(move.piece().section());
    List<Replacement> cuts =
        departures.cuts(
            moves.stream()
                .filter(leavesAGap)
                .collect(toMap(move -> move.piece().section().span().start(), this::standIn)));
    Map<Section, String> inChapters = new LinkedHashMap<>();
    Map<Destination, List<Piece>> listed = new LinkedHashMap<>();
    Move.byDestination(moves.stream().filter(leavesAGap.negate()).toList())
        .forEach(
            (to, pieces) ->
                sectionLeftBy(pieces)
                    .ifPresentOrElse(
                        chapter ->
                            inChapters.merge(
                                chapter,
                                "\n" + pointers.sentence(to, pieces) + "\n",
                                String::concat),
                        () -> listed.put(to, pieces)));
    List<Replacement> edits = new ArrayList<>(cuts);
    inChapters.forEach((chapter, text) -> edits.add(afterIntroduction(chapter, text, cuts)));
    if (!listed.isEmpty()) {
      edits.add(list(listed, edits));
    }
    return edits;
  }

  private String standIn(Move move) {
    String pointer = pointers.sentence(move.destination(), List.of(move.piece()));
    return source.text(move.piece().section().heading()) + "\n" + pointer + "\n\n";
  }

  /**
   * The section that stays, if some subsections all left one. Its reader would otherwise take what
   * is missing not to exist.
   */
  private Optional<Section> sectionLeftBy(List<Piece> pieces) {
    return Headings.trail(pieces.get(0).section(), file.document()).stream()
        .filter(outer -> outer.level() > 1 && !departures.takes(outer.span().start()))
        .filter(
            outer ->
                pieces.stream()
                    .allMatch(piece -> piece.isWhole() && piece.section().trail().contains(outer)))
        .findFirst()
        .filter(outer -> !departures.takes(endOfIntroduction(outer) - 1))
        .filter(outer -> !file.document().markers().protects(outer.heading()));
  }

  private int endOfIntroduction(Section section) {
    return endOfLastLine(new Span(section.span().start(), section.introduction().end()));
  }

  /** The blank lines below the introduction are dropped where nothing follows them any more. */
  private Replacement afterIntroduction(
      Section section, String paragraphs, List<Replacement> cuts) {
    int end = section.introduction().end();
    boolean endsTheFile =
        cuts.stream()
            .anyMatch(
                cut ->
                    cut.text().isEmpty()
                        && cut.span().equals(new Span(end, source.text().length())));
    return new Replacement(
        new Span(endOfIntroduction(section), end), paragraphs + (endsTheFile ? "" : "\n"));
  }

  /** The numbered sections that leave from among others that stay. Their headings stay too. */
  private Set<Section> gapsInNumbering() {
    return Stream.concat(Stream.of(file.document().root()), file.document().sections().stream())
        .map(outer -> outer.children().stream().filter(Headings::isNumbered).toList())
        .filter(row -> row.stream().anyMatch(section -> !departures.takes(section.span().start())))
        .flatMap(List::stream)
        .collect(toSet());
  }

  /** Pointers join those that the file has, or else start a section at the end of its own text. */
  private Replacement list(Map<Destination, List<Piece>> listed, List<Replacement> cuts) {
    Optional<Section> existing = pointers.section();
    int inside = existing.orElse(listed.values().iterator().next().get(0).section()).span().start();
    int end =
        file.document().markers().handKeptBlocks().stream()
            .filter(block -> block.contains(inside))
            .mapToInt(Span::end)
            .findFirst()
            .orElseGet(this::endOfProse);
    int at = Math.min(end, existing.map(section -> endOfLastLine(section.span())).orElse(end));
    String before =
        Replacement.apply(
            source.text(),
            new Span(0, at),
            cuts.stream().filter(cut -> cut.span().end() <= at).toList());
    String lineEnd = before.isEmpty() || before.endsWith("\n") ? "" : "\n";
    String blankLine = before.isEmpty() || before.endsWith("\n\n") ? "" : "\n";
    String opening = existing.isPresent() ? "" : blankLine + pointers.opening();
    return new Replacement(
        new Span(at, at),
        lineEnd
            + opening
            + pointers.items(listed)
            + (existing.isEmpty() && source.text().startsWith("#", at) ? "\n" : ""));
  }

  /** After a fence that never closes, a pointer would be code. */
  private int endOfProse() {
    return file.document().codeBlocks().stream()
        .filter(
            block ->
                !block.fence().isEmpty() && !block.closed() && !block.section().trail().isEmpty())
        .filter(block -> block.span().end() >= source.text().stripTrailing().length())
        .flatMap(
            block ->
                Headings.trail(block.section(), file.document()).stream()
                    .reduce((inner, outer) -> outer)
                    .stream())
        .mapToInt(chapter -> chapter.span().start())
        .filter(start -> start > 0)
        .findFirst()
        .orElse(source.text().length());
  }

  private int endOfLastLine(Span span) {
    return source.wholeLines(span.part(0, source.text(span).stripTrailing().length())).end();
  }
}
