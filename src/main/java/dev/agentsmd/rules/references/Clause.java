package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.stream.Stream;

/** The prose on either side of a reference, within its sentence. */
record Clause(String before, String after) {
  private static final int NEAR = 8;

  static Clause around(Span span, Passage passage) {
    Sentence sentence = passage.sentenceAt(span.start());
    return new Clause(sentence.proseBefore(span), sentence.proseAfter(span));
  }

  /** The same, without what a semicolon or a tick mark sets apart. */
  Clause narrowed() {
    int start = Math.max(before.lastIndexOf(';'), before.lastIndexOf('✅')) + 1;
    return new Clause(before.substring(start), after.split(";", 2)[0]);
  }

  String justBefore() {
    return lastWords(NEAR);
  }

  String justAfter() {
    return firstWords(NEAR);
  }

  String lastWords(int count) {
    List<String> words = List.of(withoutCode(before).split(" +"));
    return String.join(" ", words.subList(Math.max(0, words.size() - count), words.size()));
  }

  String firstWords(int count) {
    return Stream.of(withoutCode(after).split(" +", count + 1)).limit(count).collect(joining(" "));
  }

  private static String withoutCode(String prose) {
    return prose.replace(Passage.CODE, ' ').strip();
  }
}
