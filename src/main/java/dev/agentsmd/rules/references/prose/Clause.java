package dev.agentsmd.rules.references.prose;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** The prose on either side of a reference, within its sentence. */
@API(status = INTERNAL)
public record Clause(String before, String after, Vocabulary vocabulary) {
  private static final int NEAR = 8;

  /** Chinese and Japanese have no spaces, so three of their characters count as a word. */
  private static final Pattern WORD =
      Pattern.compile("[\\u2E80-\\u9FFF\\uFF00-\\uFFEF]{1,3}|[^ \\u2E80-\\u9FFF\\uFF00-\\uFFEF]+");

  private static final Pattern OCCASION =
      Pattern.compile("(?i)\\W{0,6}(?:if you|when|whenever|before|after|to) [^,(]{1,120},");
  private static final Pattern SPACES = Pattern.compile(" {2,}");
  private static final Pattern NEW_ORDER = Pattern.compile("[,—–] ?use ");
  private static final WordList ABOUT_PRESENCE = new WordList("path-presence");

  public static Clause around(Span span, Passage passage) {
    Sentence sentence = passage.sentenceAt(span.start());
    return new Clause(sentence.proseBefore(span), sentence.proseAfter(span), passage.vocabulary());
  }

  /** The same, without what a semicolon, a tick mark, an occasion or a new order sets apart. */
  Clause narrowed() {
    int start = ";；✅".chars().map(before::lastIndexOf).max().orElseThrow() + 1;
    Matcher opening = OCCASION.matcher(before).region(start, before.length());
    if (opening.lookingAt() && !ABOUT_PRESENCE.in(vocabulary).occurIn(opening.group())) {
      start = opening.end();
    }
    int order = NEW_ORDER.matcher(before).results().mapToInt(MatchResult::start).max().orElse(0);
    return new Clause(
        before.substring(Math.max(start, order)), after.split("[;；]", 2)[0], vocabulary);
  }

  public String justBefore() {
    return lastWords(NEAR);
  }

  public String justAfter() {
    return firstWords(NEAR);
  }

  /** Where a language that puts the verb last has it: past any list, and before the next comma. */
  String verbAfter() {
    String rest = withoutCode(after).replaceFirst("^[ ,，、]+", "");
    return firstWords(rest.split("[,，、(（:：—–]", 2)[0], NEAR);
  }

  /** Whether one of the last few words before the reference is on a list. */
  boolean follows(WordList list, int count) {
    List<String> words = Words.split(before);
    Words wanted = list.in(vocabulary);
    return wanted.occurIn(words.subList(Math.max(0, words.size() - count), words.size()))
        || wanted.signs().stream().anyMatch(lastWords(count)::contains);
  }

  String lastWords(int count) {
    String prose = withoutCode(before);
    String backwards = new StringBuilder(prose).reverse().toString();
    return prose.substring(prose.length() - lengthOfWords(backwards, count));
  }

  String firstWords(int count) {
    return firstWords(withoutCode(after), count);
  }

  private static String firstWords(String prose, int count) {
    return prose.substring(0, lengthOfWords(prose, count));
  }

  private static int lengthOfWords(String prose, int count) {
    Matcher word = WORD.matcher(prose);
    int end = 0;
    for (int found = 0; found < count && word.find(); found++) {
      end = word.end();
    }
    return end;
  }

  private static String withoutCode(String prose) {
    return SPACES.matcher(prose.replace(Passage.CODE, ' ').strip()).replaceAll(" ");
  }
}
