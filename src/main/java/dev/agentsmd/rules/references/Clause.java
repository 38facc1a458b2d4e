package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The prose on either side of a reference, within its sentence. */
record Clause(String before, String after) {
  private static final int NEAR = 8;
  private static final Pattern OCCASION =
      Pattern.compile("(?i)\\W{0,6}(?:if you|when|whenever|before|after|to) [^,(]{1,120},");
  private static final Pattern NEW_ORDER = Pattern.compile("[,—–] ?use ");
  private static final Words ABOUT_PRESENCE =
      Words.of("exist, exists, present, available, missing, need, needed, have, has, want, new");

  static Clause around(Span span, Passage passage) {
    Sentence sentence = passage.sentenceAt(span.start());
    return new Clause(sentence.proseBefore(span), sentence.proseAfter(span));
  }

  /** The same, without what a semicolon, a tick mark, an occasion or a new order sets apart. */
  Clause narrowed() {
    int start = Math.max(before.lastIndexOf(';'), before.lastIndexOf('✅')) + 1;
    Matcher opening = OCCASION.matcher(before).region(start, before.length());
    if (opening.lookingAt() && !ABOUT_PRESENCE.occurIn(opening.group())) {
      start = opening.end();
    }
    int order = NEW_ORDER.matcher(before).results().mapToInt(MatchResult::start).max().orElse(0);
    return new Clause(before.substring(Math.max(start, order)), after.split(";", 2)[0]);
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
