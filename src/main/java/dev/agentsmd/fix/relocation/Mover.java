package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.Draft;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Carries out moves from one file, and leaves pointers in their place. */
final class Mover {
  private final InstructionFile file;
  private final Source source;
  private final List<Move> moves;
  private final SourceCuts departures;
  private final PointerList pointers;

  Mover(InstructionFile file, List<Move> moves) {
    this.file = file;
    this.source = file.source();
    this.moves =
        moves.stream().sorted(comparingInt(move -> move.piece().spans().get(0).start())).toList();
    this.departures = new SourceCuts(file, this.moves);
    this.pointers = new PointerList(file);
  }

  /** The file's text afterwards, but for the targets of its links. */
  String remainder() {
    return Replacement.apply(source.text(), source.whole(), cutsAndPointers());
  }

  void draft(Workspace workspace, Draft draft) {
    Relinker relinker = new Relinker(file, workspace, departures);
    cutsAndPointers().forEach(edit -> draft.replace(file.path(), edit));
    draft.claim(file.path());
    Map<Destination, List<Piece>> arrivals = new LinkedHashMap<>();
    for (Move move : moves) {
      arrivals.computeIfAbsent(move.destination(), to -> new ArrayList<>()).add(move.piece());
      draft.declareMoved(move.recordedFrom(file));
    }
    arrivals.forEach(
        (to, pieces) ->
            new DestinationText(file, to, relinker, departures).deliver(pieces, workspace, draft));
    relinker.draftStayingLinks(draft);
  }

  private List<Replacement> cutsAndPointers() {
    Set<Section> gaps = gapsInNumbering();
    Map<Integer, String> standIns = new HashMap<>();
    List<Move> listed = new ArrayList<>();
    for (Move move : moves) {
      Section section = move.piece().section();
      if (move.piece().isWhole() && gaps.contains(section)) {
        String pointer = pointers.sentence(move.destination(), List.of(move.piece()));
        standIns.put(
            section.span().start(), source.text(section.heading()) + "\n" + pointer + "\n\n");
      } else {
        listed.add(move);
      }
    }
    List<Replacement> edits = new ArrayList<>(departures.cuts(standIns));
    if (!listed.isEmpty()) {
      edits.add(list(listed, edits));
    }
    return edits;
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
  private Replacement list(List<Move> listed, List<Replacement> cuts) {
    Optional<Section> existing = pointers.section();
    int inside = existing.orElse(listed.get(0).piece().section()).span().start();
    int end =
        file.document().markers().handKeptBlocks().stream()
            .filter(block -> block.contains(inside))
            .mapToInt(Span::end)
            .findFirst()
            .orElseGet(this::endOfProse);
    int at = Math.min(end, existing.map(this::endOfLastLine).orElse(end));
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
        .mapToInt(block -> block.section().span().start())
        .filter(start -> start > 0)
        .findFirst()
        .orElse(source.text().length());
  }

  private int endOfLastLine(Section section) {
    int filled = source.text(section.span()).stripTrailing().length();
    return source.wholeLines(section.span().part(0, filled)).end();
  }
}
