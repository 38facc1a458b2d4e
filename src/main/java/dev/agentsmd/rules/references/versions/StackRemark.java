package dev.agentsmd.rules.references.versions;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** A sentence or a line of a plain block in which a file may say what the project is built with. */
@API(status = INTERNAL)
public record StackRemark(Token text, Block block) {
  private static final Document.Analysis<List<StackRemark>> ANALYSIS =
      new Document.Analysis<>(StackRemark::extract);
  private static final WordList NO_CLAIM = new WordList("version-no-claim");
  private static final WordList STATING = new WordList("version-stating");
  private static final WordList INTRODUCING = new WordList("version-introducing");
  private static final int BEFORE = 40;
  private static final int AFTER = 25;

  public static List<StackRemark> in(Document document) {
    return document.get(ANALYSIS);
  }

  private static List<StackRemark> extract(Document document) {
    List<StackRemark> remarks = new ArrayList<>();
    for (Block block : document.blocks()) {
      if (block instanceof Passage passage && !passage.isQuoted()) {
        passage
            .sentences()
            .forEach(sentence -> remarks.add(new StackRemark(withNames(sentence), block)));
      } else if (block instanceof CodeBlock code && code.isPlain()) {
        code.lines().stream()
            .filter(line -> line.text().equals(Token.brief(line.text())))
            .forEach(line -> remarks.add(new StackRemark(line, block)));
      }
    }
    return remarks;
  }

  /** The prose, with the code spans that hold a single word written back into it. */
  private static Token withNames(Sentence sentence) {
    StringBuilder text = new StringBuilder(sentence.prose());
    for (Token code : sentence.codes()) {
      int at = code.span().start() - sentence.span().start();
      int end = at + code.text().length();
      if (code.text().indexOf(' ') < 0 && at > 0 && end < text.length()) {
        text.replace(at - 1, end + 1, " " + code.text() + " ");
      }
    }
    return new Token(text.toString(), sentence.span());
  }

  String before(Span span) {
    int at = Math.max(0, span.start() - text.span().start());
    return text.text().substring(Math.max(0, at - BEFORE), at);
  }

  String after(Span span) {
    int at = Math.min(text.text().length(), span.end() - text.span().start());
    return text.text().substring(at, Math.min(text.text().length(), at + AFTER));
  }

  /** Whether its heading, its lead or its row announces the stack. */
  public boolean isUnderAStatement() {
    Words stating = STATING.in(block.vocabulary());
    return block.section().trail().stream()
            .limit(2)
            .anyMatch(section -> stating.occurIn(section.title()))
        || block.leads().stream().anyMatch(lead -> stating.occurIn(lead.closingProse()))
        || (block instanceof Passage cell
            && stating.occurIn(cell.column() + " " + Token.brief(cell.row().text())));
  }

  /** Whether the words next to a name say that the project has it, or it stands by itself. */
  public boolean introduces(Span name) {
    String before = before(name);
    Words stating = STATING.in(block.vocabulary());
    return stating.occurIn(before)
        || stating.opens(after(name))
        || (INTRODUCING.in(block.vocabulary()).closes(before) && !after(name).contains("/"))
        || (before.isBlank() && Words.split(after(name)).size() <= 1);
  }

  /** Whether it speaks of history, of a feature, of an example or of what not to use. */
  public boolean disowns(Span name) {
    return isNoClaim(name) || Stance.of(name, block, "") == Stance.DENIED;
  }

  /** The same without denials, which take a package's registry for another place. */
  boolean isNoClaim(Span name) {
    Words noClaim = NO_CLAIM.in(block.vocabulary());
    String title =
        block.section().title() + " " + (block instanceof Passage cell ? cell.column() : "");
    return noClaim.occurIn(before(name) + " " + after(name))
        || (noClaim.occurIn(title) && !STATING.in(block.vocabulary()).occurIn(title))
        || (before(name) + after(name)).matches("(?s).*(→|->|=>).*");
  }

  /** Whether a word only leads up to a name, and so is no part of it. */
  boolean isLeadIn(String word) {
    return STATING.in(block.vocabulary()).occurIn(word)
        || INTRODUCING.in(block.vocabulary()).occurIn(word);
  }
}
