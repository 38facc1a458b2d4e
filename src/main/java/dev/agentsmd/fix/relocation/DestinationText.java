package dev.agentsmd.fix.relocation;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.Draft;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** The text that one destination gets: the moved pieces under their headings. */
final class DestinationText {
  private final InstructionFile file;
  private final Destination destination;
  private final Relinker relinker;
  private final SourceCuts departures;
  private final StringBuilder text = new StringBuilder();
  private final Set<Section> headed = new HashSet<>();

  DestinationText(
      InstructionFile file, Destination destination, Relinker relinker, SourceCuts departures) {
    this.file = file;
    this.destination = destination;
    this.relinker = relinker;
    this.departures = departures;
  }

  /** Takes the pieces in the order of the text, and writes the files. */
  void deliver(List<Piece> pieces, Workspace workspace, Draft draft) {
    String present =
        workspace.document(destination.path()).map(found -> found.source().text()).orElse("");
    for (Piece piece : pieces) {
      addHeadings(piece, present, pieces);
      piece.spans().stream().filter(span -> !isIn(present, span)).forEach(this::append);
    }
    if (text.isEmpty()) {
      return;
    }
    addLinkDefinitions();
    boolean needsOpening = !workspace.tree().exists(destination.path()) && !hasTitle(pieces);
    String whole =
        (needsOpening ? destination.opening() : "") + text.substring(0, text.length() - 1);
    draft.append(destination.path(), whole, file.source());
    destination.copies().forEach(copy -> draft.append(copy, whole, file.source()));
    destination.shims().forEach(shim -> draft.append(shim, "@AGENTS.md\n", file.source()));
  }

  /** The headings above a piece come along, so that no level is skipped. */
  private void addHeadings(Piece piece, String present, List<Piece> all) {
    List<Section> trail = piece.section().trail();
    boolean hasArrived = piece.spans().stream().allMatch(span -> isIn(present, span));
    for (int index = trail.size() - 1; index >= (piece.isWhole() ? 1 : 0); index--) {
      Section outer = trail.get(index);
      boolean isWanted =
          departures.takes(outer.span().start())
              ? !(hasArrived && isIn(present, outer.heading()))
              : !hasArrived
                  && isBelowTheTitle(outer, piece.section())
                  && !isSecondTitle(outer)
                  && !isAboveTheTopic(outer, all);
      if (isWanted && headed.add(outer)) {
        append(outer.heading());
      }
    }
  }

  /** The section that the document is named for, if it holds all that arrives. */
  private Optional<Section> topic(List<Piece> pieces) {
    return pieces.get(0).section().trail().stream()
        .filter(
            outer -> destination.opening().strip().equalsIgnoreCase("# " + Headings.label(outer)))
        .filter(outer -> pieces.stream().allMatch(piece -> piece.section().trail().contains(outer)))
        .findFirst();
  }

  private boolean isAboveTheTopic(Section outer, List<Piece> pieces) {
    return topic(pieces).filter(topic -> outer.level() < topic.level()).isPresent();
  }

  private boolean isSecondTitle(Section outer) {
    return outer.level() == 1
        && !destination.loadsByItself()
        && (!text.isEmpty() || destination.opening().startsWith("# "));
  }

  private boolean isBelowTheTitle(Section outer, Section section) {
    return !outer.equals(Headings.titleOf(file.document()))
        && Headings.trail(section, file.document()).contains(outer);
  }

  /** A near copy of this file may have sent the same text there before. */
  private boolean isIn(String present, Span span) {
    return !present.isEmpty()
        && ("\n" + present)
            .contains("\n" + relinker.textFor(span, destination.path()).strip() + "\n");
  }

  /** Those of the reference-style links that came along. */
  private void addLinkDefinitions() {
    String moved = text.toString().toLowerCase(Locale.ROOT);
    for (Span definition : file.document().linkDefinitions()) {
      String label = file.source().text(definition).split("]:", 2)[0].strip() + "]";
      if (moved.contains(label.toLowerCase(Locale.ROOT))) {
        append(definition);
      }
    }
  }

  /** Whether the text opens with a title of its own, or with the words of the one it would get. */
  private boolean hasTitle(List<Piece> pieces) {
    return destination.opening().startsWith("# ")
        && (text.indexOf("# ") == 0
            || topic(pieces)
                .filter(topic -> text.indexOf(file.source().text(topic.heading())) >= 0)
                .isPresent());
  }

  /** Adds whole lines, without blank ones at either end, and then one blank line. */
  private void append(Span span) {
    String lines = relinker.textFor(span, destination.path());
    int start = lines.lastIndexOf('\n', lines.length() - lines.stripLeading().length()) + 1;
    int end = lines.indexOf('\n', lines.stripTrailing().length());
    text.append(lines, start, end < 0 ? lines.length() : end).append("\n\n");
  }
}
