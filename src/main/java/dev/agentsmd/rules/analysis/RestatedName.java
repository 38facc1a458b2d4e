package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.regex.Pattern;

/** Compares a remark with the name that it explains. */
final class RestatedName {
  private static final int STEM = 4;
  private static final Pattern HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");

  private RestatedName() {}

  /** How many words of a remark are neither in the name nor empty. */
  static int newWords(String remark, String name, Vocabulary vocabulary) {
    return Phrasing.size(remark, stemsOf(name), vocabulary.words("empty-remark"));
  }

  static boolean repeats(String remark, String name) {
    return stemsOf(name).occurIn(remark);
  }

  private static Words stemsOf(String name) {
    return Words.of(
        Words.split(HUMP.matcher(Token.brief(name)).replaceAll(" ")).stream()
            .map(word -> word.length() < STEM ? word : word.substring(0, STEM) + "*")
            .collect(joining(",")));
  }
}
