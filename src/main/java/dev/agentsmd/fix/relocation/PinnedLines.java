package dev.agentsmd.fix.relocation;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.WordList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** The lines of a file that must stay in it, whatever happens to the sections around them. */
final class PinnedLines {
  private static final WordList POINTING_BACK = new WordList("pointing-back");

  private final InstructionFile file;
  private final Source source;
  private final Enclosures enclosures;
  private final BitSet lines = new BitSet();

  /** Those that a tool writes, and the definitions of links. */
  private final BitSet toolLines = new BitSet();

  PinnedLines(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.source = file.source();
    Document document = file.document();
    enclosures = Enclosures.in(document);
    if (document.markers().isGenerated()) {
      mark(source.whole());
    }
    document.markers().managedBlocks().forEach(this::mark);
    document
        .markers()
        .handKeptBlocks()
        .forEach(block -> lines.clear(source.lineAt(block.start()), source.lastLineOf(block) + 1));
    document.linkDefinitions().forEach(this::mark);
    toolLines.or(lines);
    keptSections(document).forEach(section -> mark(section.span()));
    PointerList pointers = new PointerList(file);
    pointers.section().ifPresent(section -> mark(section.span()));
    pointers.all().forEach(this::mark);
    // Behind a link an import would stop loading, and a secret would stop being reported.
    workspace
        .instructions()
        .importsOf(file)
        .forEach(edge -> markAround(edge.written().token().span()));
    Secrets.in(source.text()).forEach(secret -> markAround(secret.span()));
    markPointers(workspace);
    for (Passage passage : file.kind().isSkill() ? List.<Passage>of() : document.passages()) {
      boolean shouted =
          source
              .text(source.wholeLines(passage.span()))
              .lines()
              .anyMatch(line -> EssentialText.isShoutedProhibition(line, document.vocabulary()));
      if (passage.kind() == Passage.Kind.HEADING) {
        if (shouted) {
          mark(
              new Span(
                  passage.section().heading().start(), passage.section().introduction().end()));
        }
      } else if (shouted) {
        markAround(passage.span());
      }
    }
  }

  /** Claude Code gets a nested {@code AGENTS.md} that has no shim only through a pointer to it. */
  private void markPointers(Workspace workspace) {
    Loading loading = workspace.loading();
    if (!file.kind().isMain() || !loading.agentsInUse().contains(Agents.CLAUDE)) {
      return;
    }
    for (InstructionFile nested : workspace.files()) {
      if (nested.kind() == Kind.AGENTS && nested.depth() > file.depth()) {
        String name = RepoPaths.name(nested.folder()) + "/AGENTS.md";
        int at = source.text().indexOf(name, file.document().root().span().start());
        if (at >= 0 && !loading.has(Agents.CLAUDE, nested.folder(), nested)) {
          markAround(new Span(at, at + name.length()));
        }
      }
    }
  }

  boolean touches(Span span) {
    int next = lines.nextSetBit(source.lineAt(span.start()));
    return span.length() > 0
        && ((next >= 0 && next <= source.lastLineOf(span)) || enclosures.hold(span));
  }

  /**
   * A span without a tool's text or a wrapper's tag at its end, which only happen to stand under
   * its heading.
   */
  Span withoutToolText(Span span) {
    int first = source.lineAt(span.start());
    int end = span.end();
    for (int line = source.lastLineOf(span); line >= first; line--) {
      if (toolLines.get(line) || enclosures.isHalfAWrapper(source.line(line), span)) {
        end = source.line(line).start();
      } else if (!source.text(source.line(line)).isBlank()) {
        break;
      }
    }
    return new Span(span.start(), Math.max(span.start(), end));
  }

  /** The sections whose own text holds a keep marker. */
  static List<Section> keptSections(Document document) {
    List<Span> markers = document.markers().keepMarkers();
    return document.sections().stream()
        .filter(
            section ->
                !Sorted.within(
                        markers,
                        marker -> marker,
                        new Span(section.span().start(), section.introduction().end()))
                    .isEmpty())
        .toList();
  }

  /**
   * Marks the bullet or block that holds a span, with the line that introduces it or the table that
   * it points back to, and the block that it introduces.
   */
  private void markAround(Span span) {
    List<Span> blocks = file.document().topLevelBlocks();
    Span block = Sorted.at(blocks, each -> each, span.start()).orElse(span);
    int index = Sorted.within(blocks, each -> each, new Span(0, block.start())).size();
    boolean isIntroduced =
        index > 0
            && (introducesNext(blocks, index - 1)
                || POINTING_BACK.in(file.document().vocabulary()).occurIn(source.text(span)));
    if (isBullet(source.lineAt(block.start())) && !isIntroduced) {
      mark(bulletAround(span, block));
      return;
    }
    int last = Math.min(index, blocks.size() - 1);
    while (introducesNext(blocks, last)) {
      last++;
    }
    mark(
        new Span(
            isIntroduced ? blocks.get(index - 1).start() : block.start(),
            Math.max(block.end(), blocks.get(last).end())));
  }

  /** A block that ends in a colon does, and so does a bold line before a list or code. */
  private boolean introducesNext(List<Span> blocks, int index) {
    if (index < 0
        || index + 1 >= blocks.size()
        || Stream.of(index, index + 1)
            .anyMatch(each -> source.text().startsWith("#", blocks.get(each).start()))) {
      return false;
    }
    String text = source.text(blocks.get(index));
    int next = blocks.get(index + 1).start();
    return Stream.of(":", ":**", "：").anyMatch(text::endsWith)
        || (text.endsWith("**")
            && (isBullet(source.lineAt(next)) || source.text().startsWith("```", next)));
  }

  private Span bulletAround(Span span, Span list) {
    int first = source.lineAt(span.start());
    int last = first;
    while (!isBullet(first)) {
      first--;
    }
    while (last < source.lastLineOf(list) && !isBullet(last + 1)) {
      last++;
    }
    return new Span(source.line(first).start(), source.line(last).end());
  }

  private boolean isBullet(int line) {
    return Stream.of("- ", "* ", "+ ")
        .anyMatch(bullet -> source.text().startsWith(bullet, source.line(line).start()));
  }

  private void mark(Span span) {
    lines.set(source.lineAt(span.start()), source.lastLineOf(span) + 1);
  }
}
