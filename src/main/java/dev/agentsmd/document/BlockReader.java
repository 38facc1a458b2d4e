package dev.agentsmd.document;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.LinkReferenceDefinition;
import org.commonmark.node.ListBlock;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SourceSpan;
import org.commonmark.parser.IncludeSourceSpans;
import org.commonmark.parser.Parser;
import org.jspecify.annotations.Nullable;

/** Walks commonmark's tree once and flattens it into blocks that know their surroundings. */
final class BlockReader {
  private static final Parser PARSER =
      Parser.builder()
          .extensions(List.of(TablesExtension.create()))
          .includeSourceSpans(IncludeSourceSpans.BLOCKS_AND_INLINES)
          .build();
  private static final Pattern HTML_TARGET =
      Pattern.compile("(?<=\\s(?:src|href)=\")[^\"\\n]{1,500}(?=\")");
  private static final Token NO_ROW = new Token("", new Span(0, 0));
  private static final int MAX_DEPTH = 32;

  final Section root;
  final List<Block> blocks = new ArrayList<>();
  final List<Link> links = new ArrayList<>();
  final List<Token> html = new ArrayList<>();
  final List<Span> topLevel = new ArrayList<>();
  final List<Span> steps = new ArrayList<>();
  final List<Span> definitions = new ArrayList<>();

  private final Source source;
  private Section section;

  BlockReader(Source source, int bodyStart) {
    this.source = source;
    root = new Section(0, "", new Span(bodyStart, bodyStart), null, source.text().length());
    section = root;
    // Blank lines for the front matter keep every offset right. A lone CR is no line break.
    Node tree =
        PARSER.parse(
            "\n".repeat(bodyStart) + source.text().substring(bodyStart).replace('\r', ' '));
    for (Node node = tree.getFirstChild(); node != null; node = node.getNext()) {
      topLevel.add(InlineReader.spanOf(node));
    }
    readChildren(tree, null, false, 0);
    links.sort(comparingInt(link -> link.destination().span().start()));
  }

  private void readChildren(Node parent, @Nullable Passage outerLead, boolean quoted, int depth) {
    Passage itemText = null;
    Passage previous = null;
    for (Node node = parent.getFirstChild();
        node != null && depth < MAX_DEPTH;
        node = node.getNext()) {
      Passage inherited = itemText != null ? itemText : outerLead;
      if (node instanceof Paragraph) {
        boolean opensItem = parent instanceof ListItem && node.getPrevious() == null;
        boolean alone =
            !quoted
                && (opensItem
                    ? node.getNext() == null && !(parent.getParent() instanceof OrderedList)
                    : depth == 0 && !(node.getNext() instanceof ListBlock));
        previous =
            add(
                new InlineReader(source, node),
                new Passage.Place(
                    opensItem ? Passage.Kind.ITEM : Passage.Kind.PARAGRAPH,
                    section,
                    inherited,
                    quoted,
                    alone,
                    NO_ROW,
                    ""));
        itemText = opensItem ? previous : itemText;
      } else {
        read(node, previous != null ? previous : inherited, quoted, depth);
        previous = null;
      }
    }
  }

  private void read(Node node, @Nullable Passage lead, boolean quoted, int depth) {
    Span span = InlineReader.spanOf(node);
    if (node instanceof Heading heading) {
      InlineReader inline = new InlineReader(source, node);
      if (depth == 0) {
        section =
            section.open(
                heading.getLevel(),
                Token.brief(Secrets.mask(inline.text().text())),
                source.wholeLines(span));
      }
      add(
          inline,
          new Passage.Place(Passage.Kind.HEADING, section, null, quoted, false, NO_ROW, ""));
    } else if (node instanceof FencedCodeBlock || node instanceof IndentedCodeBlock) {
      blocks.add(codeBlock(node, lead));
    } else if (node instanceof TableBlock) {
      readTable(node, lead, quoted);
    } else if (node instanceof HtmlBlock) {
      addHtml(new Token(source.text(span), span), markup(span, lead));
    } else if (node instanceof LinkReferenceDefinition definition) {
      Token written = new Token(source.text(span), span);
      definitions.add(span);
      if (!definition.getLabel().startsWith("^") && !definition.getLabel().equals("//")) {
        links.add(
            new Link(
                InlineReader.destination(written.from(written.text().indexOf("]:") + 2)),
                definition.getLabel(),
                markup(span, lead)));
      }
    } else {
      if (node instanceof ListItem && node.getParent() instanceof OrderedList) {
        steps.add(span);
      }
      readChildren(node, lead, quoted || node instanceof BlockQuote, depth + 1);
    }
  }

  /** A block with no prose, for links that stand in raw HTML or in a definition. */
  private Block markup(Span span, @Nullable Passage lead) {
    return new CodeBlock(span, section, Optional.ofNullable(lead), "html", "", true, List.of());
  }

  private CodeBlock codeBlock(Node node, @Nullable Passage lead) {
    List<Token> lines = node.getSourceSpans().stream().map(this::token).toList();
    Span span = InlineReader.spanOf(node);
    if (!(node instanceof FencedCodeBlock fenced)) {
      return new CodeBlock(span, section, Optional.ofNullable(lead), "", "", true, lines);
    }
    boolean closed = fenced.getClosingFenceLength() != null;
    String language = fenced.getInfo().split("[\\s:{,]", 2)[0].toLowerCase(Locale.ROOT);
    return new CodeBlock(
        span,
        section,
        Optional.ofNullable(lead),
        language,
        fenced.getFenceCharacter().repeat(fenced.getOpeningFenceLength()),
        closed,
        lines.subList(1, lines.size() - (closed ? 1 : 0)));
  }

  private Token token(SourceSpan line) {
    Span span = new Span(line.getInputIndex(), line.getInputIndex() + line.getLength());
    return new Token(source.text(span), span);
  }

  private void readTable(Node table, @Nullable Passage lead, boolean quoted) {
    List<String> headers = new ArrayList<>();
    for (Node part = table.getFirstChild(); part != null; part = part.getNext()) {
      for (Node row = part.getFirstChild(); row != null; row = row.getNext()) {
        Token line = new Token(source.text(InlineReader.spanOf(row)), InlineReader.spanOf(row));
        int column = 0;
        for (Node cell = row.getFirstChild(); cell != null; cell = cell.getNext(), column++) {
          InlineReader inline = new InlineReader(source, cell);
          if (column == headers.size()) {
            headers.add(Token.brief(inline.text().text()));
          }
          if (cell.getFirstChild() != null) {
            add(
                inline,
                new Passage.Place(
                    Passage.Kind.CELL, section, lead, quoted, false, line, headers.get(column)));
          }
        }
      }
    }
  }

  private Passage add(InlineReader inline, Passage.Place place) {
    Passage passage = inline.passage(place);
    blocks.add(passage);
    inline.links().forEach(link -> links.add(new Link(link.destination(), link.label(), passage)));
    inline.html().forEach(tag -> addHtml(tag, passage));
    return passage;
  }

  private void addHtml(Token markup, Block block) {
    html.add(markup);
    if (!markup.text().stripLeading().startsWith("<!--")) {
      markup.matches(HTML_TARGET).forEach(target -> links.add(new Link(target, "", block)));
    }
  }
}
