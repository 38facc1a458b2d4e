package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;

/** Deletes text and leaves sound Markdown behind. */
public final class Deletion {
  private Deletion() {}

  /** Empty where other text hangs on the sentence, or a numbered list would get a hole. */
  public static Optional<Step> of(InstructionFile file, Sentence sentence) {
    List<Sentence> all = sentence.passage().sentences();
    if (all.size() == 1) {
      return sentence.passage().standsAlone()
          ? Optional.of(ofLines(file, sentence.span()))
          : Optional.empty();
    }
    int index = all.indexOf(sentence);
    Span span =
        index == 0
            ? new Span(sentence.span().start(), all.get(1).span().start())
            : new Span(all.get(index - 1).span().end(), sentence.span().end());
    boolean holdsMarkup = file.source().text(span).chars().anyMatch(c -> "*_[]<>".indexOf(c) >= 0);
    return holdsMarkup ? Optional.empty() : Optional.of(Step.edit(file, span, ""));
  }

  /** Deletes whole lines, and the blank line after them if one also stands before. */
  public static Step ofLines(InstructionFile file, Span span) {
    String text = file.source().text();
    Span lines = file.source().wholeLines(span);
    boolean blankBefore = lines.start() == 0 || text.startsWith("\n\n", lines.start() - 2);
    if (blankBefore && text.startsWith("\n", lines.end())) {
      return Step.edit(file, new Span(lines.start(), lines.end() + 1), "");
    }
    return Step.edit(file, lines, "");
  }
}
