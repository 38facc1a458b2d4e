package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Span;
import java.util.List;
import org.apiguardian.api.API;

/**
 * The smallest piece of a document that can be said twice.
 *
 * @param position how many excerpts stand before it
 * @param wording the text that counts, with single spaces and without a command's comment
 * @param remark the comment on a command
 */
@API(status = INTERNAL)
public record Excerpt(
    int position,
    Form form,
    Block block,
    Span span,
    String wording,
    CoreMeaning meaning,
    String remark) {
  /** What sort of text it is. */
  public enum Form {
    SENTENCE,
    ROW,
    COMMAND,
    LISTING
  }

  private static final Document.Analysis<List<Excerpt>> ALL =
      new Document.Analysis<>(ExcerptReader::read);

  /** In the order of the text. Headings, quotations and specimens give none. */
  public static List<Excerpt> in(Document document) {
    return document.get(ALL);
  }

  public Section section() {
    return block.section();
  }

  public boolean isCode() {
    return form == Form.COMMAND || form == Form.LISTING;
  }

  /** Whether it leads to a list or a block, from which it takes its meaning. */
  public boolean isLeadIn() {
    return !isCode() && endsInAColon(wording);
  }

  /** Whether it is a question or a box to tick, which checks a rule and does not state it. */
  public boolean isCheck() {
    return !isCode()
        && (wording.startsWith("[ ]")
            || wording.startsWith("[x]")
            || wording.endsWith("?")
            || wording.endsWith("？"));
  }

  static boolean endsInAColon(String text) {
    String bare = text.replace("*", "").stripTrailing();
    return bare.endsWith(":") || bare.endsWith("：");
  }

  /** Whether it is all of a paragraph or item that can be deleted without harm to the rest. */
  public boolean standsAlone() {
    return block instanceof Passage passage
        && passage.standsAlone()
        && passage.sentences().size() == 1
        && !isLeadIn();
  }
}
