package dev.agentsmd.document;

import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;

/** One sentence of a passage. */
public record Sentence(Passage passage, Span span) {
  /** Longer runs are cut, which bounds what any pattern costs on one sentence. */
  private static final int MAX_LENGTH = 1000;

  private static final List<String> ABBREVIATIONS =
      List.of("e.g.", "i.e.", "E.g.", " vs.", " cf.", " eg.", " ex.", "incl.", "...");

  static List<Sentence> split(Passage passage) {
    String prose = passage.prose();
    List<Sentence> sentences = new ArrayList<>();
    int from = 0;
    for (int at = 0; at < prose.length(); at++) {
      if (at == from && prose.charAt(at) == ' ' && !sentences.isEmpty()) {
        from++;
      } else if (at + 1 == prose.length() || at - from >= MAX_LENGTH || endsSentence(prose, at)) {
        sentences.add(new Sentence(passage, passage.span().part(from, at + 1)));
        from = at + 1;
      }
    }
    return sentences.isEmpty()
        ? List.of(new Sentence(passage, passage.span()))
        : List.copyOf(sentences);
  }

  private static boolean endsSentence(String prose, int at) {
    char c = prose.charAt(at);
    if (c == '。' || c == '！' || c == '？') {
      return true;
    }
    return (c == '.' || c == '!' || c == '?')
        && prose.charAt(at + 1) == ' '
        && ABBREVIATIONS.stream().noneMatch(word -> prose.startsWith(word, at + 1 - word.length()));
  }

  public String text() {
    return slice(passage.text(), span.start(), span.end());
  }

  /** See {@link Passage#prose}. */
  public String prose() {
    return slice(passage.prose(), span.start(), span.end());
  }

  public String proseBefore(Span part) {
    return slice(passage.prose(), span.start(), Math.max(span.start(), part.start()));
  }

  public String proseAfter(Span part) {
    return slice(passage.prose(), Math.min(span.end(), part.end()), span.end());
  }

  public List<Token> codes() {
    return Sorted.within(passage.codes(), Token::span, span);
  }

  private String slice(String whole, int from, int to) {
    return whole.substring(from - passage.span().start(), to - passage.span().start());
  }
}
