package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.fix.Moved;
import dev.agentsmd.fix.TracedMove;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A piece and where it goes. */
record Move(Piece piece, Destination destination) {
  static Map<Destination, List<Piece>> byDestination(List<Move> moves) {
    return moves.stream()
        .collect(groupingBy(Move::destination, LinkedHashMap::new, mapping(Move::piece, toList())));
  }

  TracedMove recordedFrom(InstructionFile file) {
    Moved moved =
        new Moved(
            file.path(),
            piece.section().title(),
            piece.lines(file.source()),
            destination.path(),
            destination.loadsByItself() ? destination.why() : piece.reason());
    return new TracedMove(
        moved, file.source(), piece.spans(), destination.opening(), destination.occasion());
  }
}
