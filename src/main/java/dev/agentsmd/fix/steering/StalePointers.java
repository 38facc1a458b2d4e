package dev.agentsmd.fix.steering;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.relocation.PointerForm;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * A list that ends a section and does nothing but point to documents, one in each item, or the line
 * that points from a chapter to those of its parts that left.
 */
record StalePointers(InstructionFile file, Span span, List<Link> links) {
  static List<StalePointers> in(InstructionFile file) {
    return file.document().topLevelBlocks().stream()
        .flatMap(block -> at(block, file).stream())
        .toList();
  }

  private static Optional<StalePointers> at(Span block, InstructionFile file) {
    List<Passage> items = file.document().passagesIn(block);
    List<Link> links =
        Sorted.within(file.document().links(), link -> link.destination().span(), block);
    boolean onlyPoints =
        !items.isEmpty()
            && items.stream()
                .allMatch(item -> item.kind() == Passage.Kind.ITEM && item.standsAlone())
            && links.stream().map(Link::block).toList().equals(items)
            && !file.document().markers().protects(block)
            && Sections.filled(items.get(0).section().introduction(), file.source()).end()
                <= block.end();
    return onlyPoints || isAPointingLine(block, items, links, file)
        ? Optional.of(new StalePointers(file, file.source().wholeLines(block), links))
        : Optional.empty();
  }

  private static boolean isAPointingLine(
      Span block, List<Passage> passages, List<Link> links, InstructionFile file) {
    return links.size() == 1
        && passages.size() == 1
        && passages.get(0).kind() == Passage.Kind.PARAGRAPH
        && file.source().linesIn(block) == 1
        && PointerForm.fits(links.get(0), file)
        && !file.document().markers().protects(block);
  }

  private boolean isAList() {
    return links.get(0).block() instanceof Passage first && first.kind() == Passage.Kind.ITEM;
  }

  /** The lines of the items that lead to a whole document, and say nothing else. */
  List<Span> itemsTo(String path) {
    return links.stream()
        .filter(
            link ->
                link.fragment().isEmpty() && link.targetFrom(file.path()).equals(Optional.of(path)))
        .filter(link -> PointerForm.fits(link, file))
        .map(link -> file.source().wholeLines(link.block().span()))
        .toList();
  }

  /** The list with the heading or the rule that is there only for it, and the blank lines above. */
  Span withOpening() {
    Source source = file.source();
    Section section = links.get(0).block().section();
    int above = Sections.endOfTextBefore(span.start(), source);
    int start = above;
    if (!isAList()) {
      return new Span(above, span.end());
    }
    if (above == section.heading().end() && section.level() > 1 && section.children().isEmpty()) {
      start = section.heading().start();
    } else if (above > section.heading().end()
        && source.text().startsWith("\n\n---\n", above - "\n\n---\n".length())) {
      start = above - "---\n".length();
    }
    return new Span(Sections.endOfTextBefore(start, source), span.end());
  }

  boolean endsTheFile() {
    return isAList() && Sections.filled(file.source().whole(), file.source()).end() <= span.end();
  }
}
