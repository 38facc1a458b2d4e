package dev.agentsmd.document;

import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.node.Code;
import org.commonmark.node.Delimited;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Node;
import org.commonmark.node.SourceSpan;

/** Reads the inline nodes of one paragraph, heading or cell against the source. */
final class InlineReader {
  private static final int MAX_DEPTH = 32;

  /** A link's label and destination, before the passage that holds it exists. */
  record Pending(Token destination, String label) {}

  private final Token text;
  private final char[] prose;
  private final List<Token> codes = new ArrayList<>();
  private final List<Pending> links = new ArrayList<>();
  private final List<Token> html = new ArrayList<>();

  InlineReader(Source source, Node block) {
    Span span =
        block.getFirstChild() == null
            ? new Span(spanOf(block).start(), spanOf(block).start())
            : extent(source, block);
    text = new Token(source.text(span), span);
    prose = text.text().replace('\n', ' ').replace('\t', ' ').toCharArray();
    readChildren(block, 0);
  }

  private static Span extent(Source source, Node block) {
    Span first = spanOf(block.getFirstChild());
    Span last = spanOf(block.getLastChild());
    if (first.length() == 0 || last.length() == 0) {
      return spanOf(block);
    }
    // After an escaped pipe, commonmark's spans in a table cell are one too early.
    int end = last.end();
    for (int at = first.start(); block instanceof TableCell && at < end; at++) {
      end += source.text().startsWith("\\|", at) ? 1 : 0;
    }
    return new Span(first.start(), Math.min(end, source.line(source.lastLineOf(last)).end()));
  }

  static Span spanOf(Node node) {
    List<SourceSpan> spans = node.getSourceSpans();
    if (spans.isEmpty()) {
      return new Span(0, 0);
    }
    SourceSpan last = spans.get(spans.size() - 1);
    return new Span(spans.get(0).getInputIndex(), last.getInputIndex() + last.getLength());
  }

  Passage passage(Passage.Place place) {
    return new Passage(text, new String(prose), codes, place);
  }

  Token text() {
    return text;
  }

  List<Pending> links() {
    return links;
  }

  List<Token> html() {
    return html;
  }

  private void readChildren(Node parent, int depth) {
    for (Node node = parent.getFirstChild();
        node != null && depth < MAX_DEPTH;
        node = node.getNext()) {
      Span span = spanOf(node);
      if (span.length() == 0 || !text.span().contains(span)) {
        continue;
      }
      int from = span.start() - text.span().start();
      int to = from + span.length();
      if (node instanceof Code) {
        readCode(from);
      } else if (node instanceof HtmlInline) {
        html.add(text.part(from, to));
        Arrays.fill(prose, from, to, ' ');
      } else {
        readChildren(node, depth + 1);
        if (node instanceof org.commonmark.node.Link || node instanceof Image) {
          readLink(node, from, to);
        } else if (node instanceof Delimited emphasis && !isInsideName(from, to)) {
          int width = emphasis.getOpeningDelimiter().length();
          Arrays.fill(prose, from, from + width, ' ');
          Arrays.fill(prose, to - width, to, ' ');
        }
      }
    }
  }

  /** Markdown takes the underscores of {@code pkg/__init__.py} for emphasis. */
  private boolean isInsideName(int from, int to) {
    return prose[from] == '_'
        && ((from > 0 && prose[from - 1] == '/')
            || (to + 1 < prose.length && "./".indexOf(prose[to]) >= 0 && prose[to + 1] != ' '));
  }

  private void readCode(int near) {
    String written = text.text();
    int open = written.indexOf('`', near);
    int start = open;
    while (start >= 0 && start < written.length() && written.charAt(start) == '`') {
      start++;
    }
    int close =
        open < 0 || prose[open] == Passage.CODE
            ? -1
            : written.indexOf(written.substring(open, start), start);
    if (close >= 0) {
      codes.add(text.part(start, close).strip());
      Arrays.fill(prose, open, close + start - open, Passage.CODE);
    }
  }

  private void readLink(Node link, int from, int to) {
    String written = text.text();
    int labelEnd =
        link.getLastChild() == null
            ? from
            : Math.max(from, spanOf(link.getLastChild()).end() - text.span().start());
    int middle = written.substring(Math.min(labelEnd, to), to).indexOf("](");
    if (written.charAt(from) == '<') {
      Arrays.fill(prose, from, to, ' ');
    } else if (middle >= 0) {
      middle += labelEnd;
      int labelStart = Math.min(middle, from + (link instanceof Image ? 2 : 1));
      links.add(
          new Pending(
              destination(text.part(middle + 2, Math.max(middle + 2, to - 1))),
              written.substring(labelStart, middle)));
      Arrays.fill(prose, from, labelStart, ' ');
      Arrays.fill(prose, middle, to, ' ');
    }
  }

  /** Drops the angle brackets around a destination and the title after it. */
  static Token destination(Token written) {
    Token token = written.strip();
    int close = token.text().indexOf('>');
    return token.text().startsWith("<") && close > 0
        ? token.part(1, close)
        : token.part(0, token.text().split("\\s", 2)[0].length());
  }
}
