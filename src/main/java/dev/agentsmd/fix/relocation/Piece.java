package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;

/**
 * Text of one section that moves as a unit.
 *
 * @param spans whole lines: the section from its heading on, or a part of it that a rule named
 * @param reason why it need not stay, for the reader of the plan
 */
record Piece(Section section, List<Span> spans, String reason) {

  /** Whether it brings its own heading. */
  boolean isWhole() {
    return spans.get(0).start() == section.span().start();
  }

  int lines(Source source) {
    return spans.stream().mapToInt(source::linesIn).sum();
  }
}
