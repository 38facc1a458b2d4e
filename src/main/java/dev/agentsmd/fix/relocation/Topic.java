package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Span;
import java.util.List;

/** What leaves one chapter together, and the heading that says best what that is. */
record Topic(Section heading, List<Piece> pieces) {
  List<Section> sections() {
    return pieces.stream().map(Piece::section).toList();
  }

  List<Span> spans() {
    return pieces.stream().flatMap(piece -> piece.spans().stream()).toList();
  }

  /** Whether it is one section with all that stands under its heading. */
  boolean isWhole() {
    return sections().equals(List.of(heading));
  }
}
