package dev.agentsmd.rules.content.removal;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Takes lines out together with the fence, table header, label and heading that they would leave
 * empty.
 */
@API(status = INTERNAL)
public final class LineRemoval {
  private static final Pattern LABEL =
      Pattern.compile("[^\\n.。]{1,80}[:：][*_]{0,2}|\\*\\*[^*\\n]{1,60}\\*\\*");
  private static final Pattern TABLE_HEAD = Pattern.compile("[^\\n]*\\|[^\\n]*\\n[-|: ]+\\n");

  private final Document document;
  private final Source source;

  private LineRemoval(InstructionFile file) {
    document = file.document();
    source = file.source();
  }

  /** Deletes the lines of some spans, which are in the order of the text. */
  public static Fix deleting(InstructionFile file, List<Span> spans) {
    LineRemoval removal = new LineRemoval(file);
    List<Step> steps =
        removal.extents(spans).stream().map(span -> removal.deletion(file, span)).toList();
    return new Fix(false, "Delete those lines", steps);
  }

  /** Moves a span to a document. Empty where it is only a part of a list, table or fence. */
  public static Optional<Fix> moving(InstructionFile file, Span span) {
    LineRemoval removal = new LineRemoval(file);
    Span extent = removal.extents(List.of(span)).get(0);
    Span moved =
        removal
            .sectionAt(extent)
            .filter(section -> section.heading().start() == extent.start())
            .map(Section::span)
            .filter(whole -> whole.contains(extent) && removal.isBlank(extent.end(), whole.end()))
            .orElse(extent);
    return Optional.of(
            Fix.choice(
                "Move it to a document",
                new Step.Relocate(file.path(), moved, new Step.InDocument())))
        .filter(fix -> removal.isWholeBlocks(extent));
  }

  private List<Span> extents(List<Span> spans) {
    List<Span> blocks = joined(spans).map(this::withFrame).map(this::withLabel).toList();
    return joined(blocks).map(this::withHeadings).toList();
  }

  private Stream<Span> joined(List<Span> spans) {
    return Adjacency.of(source, spans, span -> span).stream()
        .map(run -> source.wholeLines(Adjacency.span(run, span -> span)));
  }

  private Span withFrame(Span lines) {
    Optional<CodeBlock> fence = Sorted.at(document.codeBlocks(), CodeBlock::span, lines.start());
    if (fence.isPresent()) {
      boolean isEmptied =
          fence.get().lines().stream()
              .allMatch(line -> line.text().isBlank() || lines.contains(line.span()));
      return isEmptied ? source.wholeLines(fence.get().span()) : lines;
    }
    return blockAt(lines.start())
        .filter(
            table ->
                table.end() <= lines.end()
                    && TABLE_HEAD
                        .matcher(source.text())
                        .region(table.start(), lines.start())
                        .matches())
        .map(table -> new Span(table.start(), lines.end()))
        .orElse(lines);
  }

  private Span withLabel(Span lines) {
    List<Block> blocks = document.blocks();
    int first = Sorted.firstAtOrAfter(blocks, Block::span, lines.start());
    int next = Sorted.firstAtOrAfter(blocks, Block::span, lines.end());
    if (first >= next) {
      return lines;
    }
    return blocks
        .get(first)
        .lead()
        .filter(lead -> LABEL.matcher(lead.text()).matches() && !document.isInStep(lead.span()))
        .filter(lead -> next == blocks.size() || !blocks.get(next).leads().contains(lead))
        .map(lead -> source.wholeLines(lead.span()))
        .filter(label -> isBlank(label.end(), lines.start()))
        .map(label -> new Span(label.start(), lines.end()))
        .orElse(lines);
  }

  private Span withHeadings(Span lines) {
    Span extent = lines;
    for (Section section : sectionAt(lines).map(Section::trail).orElse(List.of())) {
      if (section.level() > 1
          && isBlank(section.heading().end(), extent.start())
          && isBlank(extent.end(), section.span().end())) {
        extent = new Span(section.heading().start(), extent.end());
      }
    }
    return extent;
  }

  private Step deletion(InstructionFile file, Span lines) {
    String text = source.text();
    Optional<Span> fence =
        Sorted.at(document.codeBlocks(), CodeBlock::span, lines.start())
            .map(CodeBlock::span)
            .filter(block -> !lines.contains(block));
    boolean isLast =
        lines.end() == text.length()
            || fence
                .filter(block -> source.lastLineOf(block) == source.lineAt(lines.end()))
                .isPresent();
    if (isLast && text.startsWith("\n\n", lines.start() - 2)) {
      return Step.edit(file, new Span(lines.start() - 1, lines.end()), "");
    }
    boolean isFirst =
        fence
            .filter(block -> source.lineAt(block.start()) + 1 == source.lineAt(lines.start()))
            .isPresent();
    return isFirst && text.startsWith("\n", lines.end())
        ? Step.edit(file, new Span(lines.start(), lines.end() + 1), "")
        : TextDeletion.ofLines(file, lines);
  }

  private boolean isWholeBlocks(Span lines) {
    return Stream.of(lines.start(), lines.end() - 1)
        .flatMap(offset -> blockAt(offset).stream())
        .allMatch(lines::contains);
  }

  private Optional<Span> blockAt(int offset) {
    return Sorted.at(document.topLevelBlocks(), block -> block, offset);
  }

  private Optional<Section> sectionAt(Span lines) {
    return Sorted.within(document.blocks(), Block::span, lines).stream()
        .findFirst()
        .map(Block::section);
  }

  private boolean isBlank(int from, int to) {
    return IntStream.range(from, to)
        .allMatch(at -> Character.isWhitespace(source.text().charAt(at)));
  }
}
