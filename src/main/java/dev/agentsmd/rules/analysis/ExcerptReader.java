package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.analysis.Excerpt.Form;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Cuts a document into sentences, table rows, command lines and other code blocks. */
final class ExcerptReader {
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final int MIN_LINES_OF_A_LISTING = 3;

  /** A longer row or command is data. Leaving it out bounds the cost of a comparison. */
  private static final int MAX_LENGTH = 1100;

  private final Source source;
  private final List<Excerpt> excerpts = new ArrayList<>();
  private final List<Passage> cells = new ArrayList<>();

  private ExcerptReader(Source source) {
    this.source = source;
  }

  static List<Excerpt> read(Document document) {
    ExcerptReader reader = new ExcerptReader(document.source());
    document.blocks().forEach(reader::block);
    reader.endRow();
    return List.copyOf(reader.excerpts);
  }

  private void block(Block block) {
    if (block instanceof Passage cell && cell.kind() == Passage.Kind.CELL) {
      if (!cells.isEmpty() && !cells.get(0).row().span().equals(cell.row().span())) {
        endRow();
      }
      cells.add(cell);
      return;
    }
    endRow();
    if (block instanceof Passage passage && Directives.isAuthorsVoice(passage)) {
      ListLeadIn introduction = ListLeadIn.of(passage);
      for (Sentence sentence : passage.sentences()) {
        add(
            Form.SENTENCE,
            passage,
            sentence.span(),
            sentence.text(),
            introduction.read(sentence),
            "");
      }
    } else if (block instanceof CodeBlock code && code.isShell()) {
      commands(code);
    } else if (block instanceof CodeBlock code && code.lines().size() >= MIN_LINES_OF_A_LISTING) {
      String text = code.lines().stream().map(Token::text).collect(joining(" "));
      add(Form.LISTING, code, code.span(), text, asCode(Token.brief(text), code), "");
    }
  }

  private void endRow() {
    boolean isHeader = cells.stream().allMatch(cell -> cell.text().equals(cell.column()));
    if (!isHeader) {
      Passage first = cells.get(0);
      String prose = cells.stream().map(Passage::prose).collect(joining(" , "));
      List<Token> codes = cells.stream().flatMap(cell -> cell.codes().stream()).toList();
      add(
          Form.ROW,
          first,
          first.row().span(),
          first.row().text(),
          AssertionReader.read(prose, codes, first.vocabulary()),
          "");
    }
    cells.clear();
  }

  private void commands(CodeBlock block) {
    List<Token> lines = block.lines();
    for (int at = 0; at < lines.size(); at++) {
      int first = at;
      if (isCommand(lines, first)) {
        while (at + 1 < lines.size() && lines.get(at).text().endsWith("\\")) {
          at++;
        }
        // A comment above several commands belongs to none of them.
        boolean hasCaption = isComment(lines, first - 1) && !isCommand(lines, at + 1);
        command(
            block,
            new Span(lines.get(first).span().start(), lines.get(at).span().end()),
            hasCaption ? Optional.of(lines.get(first - 1)) : Optional.empty());
      }
    }
  }

  private void command(CodeBlock block, Span lines, Optional<Token> caption) {
    String[] parts = source.text(lines).replace("\\\n", " ").split(" #", 2);
    String remark = parts.length > 1 ? parts[1] : caption.map(Token::text).orElse("");
    Span span = new Span(caption.map(Token::span).orElse(lines).start(), lines.end());
    add(
        Form.COMMAND,
        block,
        span,
        parts[0],
        asCode(Token.brief(parts[0]), block),
        Token.brief(remark));
  }

  private static boolean isComment(List<Token> lines, int at) {
    return at >= 0 && lines.get(at).text().stripLeading().startsWith("#");
  }

  private static boolean isCommand(List<Token> lines, int at) {
    return at < lines.size() && !lines.get(at).text().isBlank() && !isComment(lines, at);
  }

  private static List<Assertion> asCode(String text, Block block) {
    return AssertionReader.read("", List.of(new Token(text, block.span())), block.vocabulary());
  }

  private void add(
      Form form, Block block, Span span, String text, List<Assertion> assertions, String remark) {
    if (form != Form.LISTING && text.length() > MAX_LENGTH) {
      return;
    }
    String wording = SPACES.matcher(text.strip()).replaceAll(" ");
    excerpts.add(
        new Excerpt(
            excerpts.size(), form, block, span, wording, new CoreMeaning(assertions), remark));
  }
}
