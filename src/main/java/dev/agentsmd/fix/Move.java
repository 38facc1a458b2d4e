package dev.agentsmd.fix;

import dev.agentsmd.agents.InstructionFile;

/** A piece and where it goes. */
record Move(Piece piece, Destination destination) {
  Moved recordedFrom(InstructionFile file) {
    return new Moved(
        file.path(),
        piece.section().title(),
        piece.lines(file.source()),
        destination.path(),
        destination.loadsByItself() ? destination.why() : piece.role().reason());
  }
}
