package dev.agentsmd.document;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits a document into its orders, in any language. Quotes, tables, examples and "bad" samples
 * give none.
 */
public final class Directives {
  private static final Document.Analysis<List<Directive>> ANALYSIS =
      new Document.Analysis<>(Directives::extract);

  /** An entry of a glossary or a file list: a name, and then what it is. */
  private static final Pattern ENTRY =
      Pattern.compile("\\s*+" + Passage.CODE + "++\\s*+(?:[-–—:：(（→].*+)?");

  private static final int MIN_LETTERS = 12;

  private Directives() {}

  /** In the order of the text. */
  public static List<Directive> in(Document document) {
    return document.get(ANALYSIS);
  }

  /** Whether the passage speaks for the author, and is no quotation, table cell or specimen. */
  public static boolean isAuthorsVoice(Passage passage) {
    Words samples = passage.vocabulary().words("order-sample");
    return !passage.isQuoted()
        && (passage.kind() == Passage.Kind.PARAGRAPH || passage.kind() == Passage.Kind.ITEM)
        && !samples.occurIn(passage.section().title())
        && passage.leads().stream().noneMatch(lead -> samples.occurIn(lead.closingProse()));
  }

  private static List<Directive> extract(Document document) {
    OrderReader reader = new OrderReader(document.vocabulary());
    return PassageRuns.in(document).stream()
        .filter(run -> isAuthorsVoice(run.get(0)))
        .flatMap(run -> ordersIn(run, reader).stream())
        .sorted(comparingInt(directive -> directive.span().start()))
        .toList();
  }

  /**
   * A list is of one kind: where half of its items give orders, so do the rest, whatever their
   * verb. In a language without a vocabulary, being an item is all that there is to go by.
   */
  private static List<Directive> ordersIn(List<Passage> run, OrderReader reader) {
    List<Directive> orders = new ArrayList<>();
    List<Passage> others = new ArrayList<>();
    for (Passage passage : run) {
      List<Directive> own =
          passage.sentences().stream().flatMap(sentence -> reader.read(sentence).stream()).toList();
      orders.addAll(own);
      if (own.isEmpty()) {
        others.add(passage);
      }
    }
    if (2 * others.size() <= run.size() || !run.get(0).vocabulary().isKnown()) {
      others.stream()
          .filter(passage -> passage.kind() == Passage.Kind.ITEM)
          .map(item -> item.sentences().get(0))
          .filter(Directives::isAStatement)
          .forEach(sentence -> orders.add(reader.whole(sentence)));
    }
    return orders;
  }

  private static boolean isAStatement(Sentence sentence) {
    String prose = sentence.prose().strip();
    int letters =
        prose
            .chars()
            .filter(Character::isLetter)
            .map(c -> Words.isUnspaced((char) c) ? 3 : 1)
            .sum();
    return letters >= MIN_LETTERS
        && !prose.endsWith(":")
        && !ENTRY.matcher(prose).matches()
        && !OrderReader.isQuotationOrQuestion(prose);
  }
}
