package dev.agentsmd.fix;

/** A piece and where it goes. */
record Move(Piece piece, Destination destination) {}
