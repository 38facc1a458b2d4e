package dev.agentsmd.text;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A list of words and phrases to look for in prose, whatever their letter case. One pass over the
 * text and a hash look-up for each word: many times quicker than a pattern with as many
 * alternatives, and always linear.
 */
public final class Words {
  private static final String ANY_ENDING = "*";

  private final Map<String, List<List<String>>> byFirstWord = new HashMap<>();
  private final Map<Character, Set<String>> stemsByInitial = new HashMap<>();
  private final List<String> signs = new ArrayList<>();

  private record Split(String text, List<String> words) {}

  /** One sentence is held against many lists in a row. A thread may see any earlier value. */
  private static Split lastSplit = new Split("", List.of());

  private Words(String list) {
    for (String phrase : list.split("[,\\n]")) {
      List<String> words = wordsOf(phrase);
      if (!words.isEmpty() && phrase.chars().noneMatch(c -> isUnspaced((char) c))) {
        byFirstWord.computeIfAbsent(words.get(0), first -> new ArrayList<>()).add(words);
        if (words.get(0).endsWith(ANY_ENDING)) {
          stemsByInitial
              .computeIfAbsent(words.get(0).charAt(0), initial -> new HashSet<>())
              .add(words.get(0));
        }
      } else if (!phrase.isBlank()) {
        signs.add(phrase.strip());
      }
    }
  }

  private static List<String> wordsOf(String phrase) {
    List<String> words = new ArrayList<>();
    for (String written : phrase.split(" ")) {
      List<String> parts = split(written);
      words.addAll(parts);
      if (written.endsWith(ANY_ENDING) && !parts.isEmpty()) {
        words.set(words.size() - 1, words.get(words.size() - 1) + ANY_ENDING);
      }
    }
    return words;
  }

  /**
   * Reads phrases separated by commas or line breaks. A word that ends in a star takes any ending.
   * Symbols, and words of scripts without spaces, match anywhere.
   */
  public static Words of(String list) {
    return new Words(list);
  }

  public boolean occurIn(String text) {
    for (String sign : signs) {
      if (text.contains(sign)) {
        return true;
      }
    }
    return occurIn(splitAgain(text));
  }

  public boolean occurIn(List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      if (lengthAt(words, at) > 0) {
        return true;
      }
    }
    return false;
  }

  /** How often the phrases occur in a text. */
  @API(status = INTERNAL)
  public int countIn(String text) {
    return countIn(text, splitAgain(text));
  }

  int countIn(String text, List<String> words) {
    int count = 0;
    for (int at = 0; at < words.size(); ) {
      int length = lengthAt(words, at);
      count += Math.min(1, length);
      at += Math.max(1, length);
    }
    for (String sign : signs) {
      for (int at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + sign.length())) {
        count++;
      }
    }
    return count;
  }

  /** The phrases that match anywhere: symbols, and words of scripts without spaces. */
  @API(status = INTERNAL)
  public List<String> signs() {
    return Collections.unmodifiableList(signs);
  }

  /** Whether a text starts with one of the phrases. */
  @API(status = INTERNAL)
  public boolean opens(String text) {
    return signs.stream().anyMatch(text::startsWith)
        || (!text.isEmpty()
            && Character.isLetter(text.charAt(0))
            && !isUnspaced(text.charAt(0))
            && lengthAt(split(text), 0) > 0);
  }

  /** Whether a text ends with one of the phrases, with only spaces between and before its words. */
  @API(status = INTERNAL)
  public boolean closes(String text) {
    List<String> words = List.of(text.toLowerCase(Locale.ROOT).split(" +"));
    return signs.stream().anyMatch(text::endsWith)
        || IntStream.range(0, words.size())
            .anyMatch(at -> at + lengthAt(words, at) == words.size());
  }

  public boolean has(String word) {
    return lengthAt(List.of(word), 0) > 0;
  }

  /** How many words the longest phrase that starts at this one has, or 0. */
  public int lengthAt(List<String> words, int at) {
    if (at >= words.size()) {
      return 0;
    }
    String first = words.get(at);
    int longest = longest(first, words, at);
    Set<String> stems = first.isEmpty() ? null : stemsByInitial.get(first.charAt(0));
    if (stems != null) {
      for (String stem : stems) {
        longest = fits(stem, first) ? Math.max(longest, longest(stem, words, at)) : longest;
      }
    }
    return longest;
  }

  private int longest(String key, List<String> words, int at) {
    int longest = 0;
    List<List<String>> phrases = byFirstWord.get(key);
    for (int index = 0; phrases != null && index < phrases.size(); index++) {
      List<String> phrase = phrases.get(index);
      if (phrase.size() > longest && standsAt(phrase, words, at)) {
        longest = phrase.size();
      }
    }
    return longest;
  }

  private static boolean standsAt(List<String> phrase, List<String> words, int at) {
    int matched = 1;
    while (matched < phrase.size()
        && at + matched < words.size()
        && fits(phrase.get(matched), words.get(at + matched))) {
      matched++;
    }
    return matched == phrase.size();
  }

  private static boolean fits(String wanted, String word) {
    return wanted.endsWith(ANY_ENDING)
        ? word.regionMatches(0, wanted, 0, wanted.length() - 1)
        : wanted.equals(word);
  }

  private static List<String> splitAgain(String text) {
    Split last = lastSplit;
    if (!last.text().equals(text)) {
      last = new Split(text, split(text));
      lastSplit = last;
    }
    return last.words();
  }

  /** The words of a text in lower case. Apostrophes are dropped, so that "don't" is one word. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    // Each word is gathered at the start of the array, which is always behind the reading.
    char[] letters = text.toCharArray();
    int length = 0;
    for (int at = 0; at <= letters.length; at++) {
      char c = at < letters.length ? letters[at] : ' ';
      if (c >= 'a' && c <= 'z') {
        letters[length++] = c;
      } else if (c != ' ' && Character.isLetterOrDigit(c) && !isUnspaced(c)) {
        letters[length++] = Character.toLowerCase(c);
      } else if (c != '\'' && c != '’' && length > 0) {
        words.add(new String(letters, 0, length));
        length = 0;
      }
    }
    return words;
  }

  /** Chinese, Japanese and Korean. */
  public static boolean isUnspaced(char c) {
    return c >= '\u2E80' && c <= '\uD7AF';
  }
}
