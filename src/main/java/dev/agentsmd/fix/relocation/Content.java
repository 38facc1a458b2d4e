package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.WordList;

/**
 * What the statements and blocks in some text are, counted.
 *
 * @param orders the sentences that tell the reader what to do or to leave
 * @param firmOrders those of them that forbid, or say "must" or "always"
 * @param orderShare how much of the prose they make up, from 0 to 1
 * @param everyTask the sentences that say that they hold for any task, as "before committing" does
 * @param names the code spans in the prose
 * @param sampleLines the lines of code blocks
 */
record Content(
    int lines,
    int orders,
    int firmOrders,
    double orderShare,
    int everyTask,
    int names,
    int sampleLines) {
  private static final WordList EVERY_TASK = new WordList("every-task");
  private static final WordList STANDING_ORDER = new WordList("standing-order");
  private static final double MOSTLY = 0.35;
  private static final int LINES_PER_ORDER = 15;

  /** "After each change:" speaks for the steps below it too. */
  private static final int INTRODUCED = 3;

  static Content of(Span span, Document document) {
    int orders = 0;
    int firmOrders = 0;
    int orderLength = 0;
    int length = 0;
    int everyTask = 0;
    int names = 0;
    for (Passage passage : document.passagesIn(span)) {
      names += passage.codes().size();
      for (Sentence sentence : passage.sentences()) {
        length += sentence.span().length();
        if (passage.kind() != Passage.Kind.CELL) {
          boolean isFirm = isFirmOrder(sentence, document);
          boolean isOrder = isFirm || isDirective(sentence, document);
          firmOrders += isFirm ? 1 : 0;
          orders += isOrder ? 1 : 0;
          orderLength += isOrder ? sentence.span().length() : 0;
          if (EVERY_TASK.in(document.vocabulary()).occurIn(sentence.prose())) {
            everyTask += sentence.prose().strip().endsWith(":") ? INTRODUCED : 1;
          }
        }
      }
    }
    int sampleLines =
        Sorted.within(document.codeBlocks(), CodeBlock::span, span).stream()
            .mapToInt(block -> block.lines().size())
            .sum();
    return new Content(
        document.source().linesIn(span),
        orders,
        firmOrders,
        (double) orderLength / Math.max(1, length),
        everyTask,
        names,
        sampleLines);
  }

  private static boolean isFirmOrder(Sentence sentence, Document document) {
    return STANDING_ORDER.in(document.vocabulary()).occurIn(sentence.prose())
        || EssentialText.isProhibition(sentence);
  }

  /** "Run this:" only introduces a sample. */
  private static boolean isDirective(Sentence sentence, Document document) {
    return !sentence.prose().strip().endsWith(":")
        && !Sorted.within(Directives.in(document), Directive::span, sentence.span()).isEmpty();
  }

  boolean isMostlyOrders() {
    return orderShare >= MOSTLY && orders * LINES_PER_ORDER >= lines;
  }
}
