package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.fix.Draft;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import java.util.List;

/** Carries out moves from one file, and leaves pointers in their place. */
final class Mover {
  private final InstructionFile file;
  private final Source source;
  private final List<Move> moves;
  private final SourceCuts departures;

  Mover(InstructionFile file, List<Move> moves) {
    this.file = file;
    this.source = file.source();
    this.moves =
        moves.stream().sorted(comparingInt(move -> move.piece().spans().get(0).start())).toList();
    this.departures = new SourceCuts(file, this.moves);
  }

  /** The file's text afterwards, but for the targets of its links. */
  String remainder() {
    return Replacement.apply(source.text(), source.whole(), cutsAndPointers());
  }

  void draft(Workspace workspace, Draft draft) {
    Relinker relinker = new Relinker(file, workspace, departures);
    cutsAndPointers().forEach(edit -> draft.replace(file.path(), edit));
    draft.claim(file.path());
    moves.forEach(move -> draft.declareMoved(move.recordedFrom(file)));
    Move.byDestination(moves)
        .forEach(
            (to, pieces) ->
                new DestinationText(file, to, relinker, departures)
                    .deliver(pieces, workspace, draft));
    relinker.draftStayingLinks(draft);
  }

  private List<Replacement> cutsAndPointers() {
    return new PointerPlaces(file, departures).edits(moves);
  }
}
