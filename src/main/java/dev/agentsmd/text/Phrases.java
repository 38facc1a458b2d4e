package dev.agentsmd.text;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Where the phrases of a list stand in a text, in any script. */
@API(status = INTERNAL)
public final class Phrases {
  /** What {@link Words#split} takes for one word. */
  private static final Pattern WORD =
      Pattern.compile("[\\p{L}\\p{Nd}&&[^\\u2E80-\\uD7AF]][\\p{L}\\p{Nd}'’&&[^\\u2E80-\\uD7AF]]*+");

  private Phrases() {}

  /** Each occurrence, in the order of the text. */
  public static List<Span> find(Words phrases, String text) {
    if (!phrases.occurIn(text)) {
      return List.of();
    }
    List<MatchResult> places = WORD.matcher(text).results().toList();
    List<String> words =
        places.stream().map(place -> String.join("", Words.split(place.group()))).toList();
    List<Span> found = new ArrayList<>();
    for (int at = 0; at < words.size(); at++) {
      int length = phrases.lengthAt(words, at);
      if (length > 0) {
        found.add(new Span(places.get(at).start(), places.get(at + length - 1).end()));
      }
    }
    for (String sign : phrases.signs()) {
      for (int at = text.indexOf(sign); at >= 0; ) {
        int end = pastEnding(text, at + sign.length());
        found.add(new Span(at, end));
        at = text.indexOf(sign, end);
      }
    }
    found.sort(comparingInt(Span::start));
    return found;
  }

  /** Whether no letter stands before the first occurrence. */
  public static boolean open(Words phrases, String text) {
    List<Span> found = find(phrases, text);
    return !found.isEmpty() && hasNoLetter(text.substring(0, found.get(0).start()));
  }

  /** Whether the text has a phrase and no other letter. */
  public static boolean fill(Words phrases, String text) {
    return phrases.occurIn(text) && hasNoLetter(blank(text, phrases));
  }

  /** The text at the same length, with spaces where the phrases stood. */
  public static String blank(String text, Words... lists) {
    char[] rest = text.toCharArray();
    for (Words phrases : lists) {
      find(phrases, text).forEach(span -> Arrays.fill(rest, span.start(), span.end(), ' '));
    }
    return new String(rest);
  }

  private static boolean hasNoLetter(String text) {
    return text.chars().noneMatch(Character::isLetter);
  }

  /** Korean joins particles and endings to a word. */
  private static int pastEnding(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '가' && text.charAt(end) <= '힣') {
      end++;
    }
    return end;
  }
}
