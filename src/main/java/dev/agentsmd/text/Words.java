package dev.agentsmd.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A list of words and phrases to look for in prose, whatever their letter case. One pass over the
 * text and a hash look-up for each word: many times quicker than a pattern with as many
 * alternatives, and always linear.
 */
public final class Words {
  private final Map<String, List<List<String>>> byFirstWord = new HashMap<>();
  private final List<String> signs = new ArrayList<>();

  private Words(String list) {
    for (String phrase : list.split("[,\\n]")) {
      List<String> words = split(phrase);
      if (!words.isEmpty()) {
        byFirstWord.computeIfAbsent(words.get(0), first -> new ArrayList<>()).add(words);
      } else if (!phrase.isBlank()) {
        signs.add(phrase.strip());
      }
    }
  }

  /**
   * Reads phrases separated by commas or line breaks. Symbols, and words of scripts without spaces,
   * match anywhere.
   */
  public static Words of(String list) {
    return new Words(list);
  }

  public boolean occurIn(String text) {
    return signs.stream().anyMatch(text::contains) || occurIn(split(text));
  }

  public boolean occurIn(List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      if (lengthAt(words, at) > 0) {
        return true;
      }
    }
    return false;
  }

  public boolean has(String word) {
    return lengthAt(List.of(word), 0) > 0;
  }

  /** How many words the longest phrase that starts at this one has, or 0. */
  public int lengthAt(List<String> words, int at) {
    int longest = 0;
    List<List<String>> phrases = at < words.size() ? byFirstWord.get(words.get(at)) : null;
    if (phrases != null) {
      for (List<String> phrase : phrases) {
        if (phrase.size() > longest
            && at + phrase.size() <= words.size()
            && words.subList(at, at + phrase.size()).equals(phrase)) {
          longest = phrase.size();
        }
      }
    }
    return longest;
  }

  /** The words of a text in lower case. Apostrophes are dropped, so that "don't" is one word. */
  public static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at <= text.length(); at++) {
      char c = at < text.length() ? text.charAt(at) : ' ';
      if (c >= 'a' && c <= 'z') {
        word.append(c);
      } else if (Character.isLetterOrDigit(c) && !isUnspaced(c)) {
        word.append(Character.toLowerCase(c));
      } else if (c != '\'' && c != '’' && !word.isEmpty()) {
        words.add(word.toString());
        word.setLength(0);
      }
    }
    return words;
  }

  /** Chinese, Japanese and Korean. */
  public static boolean isUnspaced(char c) {
    return c >= '\u2E80' && c <= '\uD7AF';
  }
}
