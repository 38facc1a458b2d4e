package dev.agentsmd.rules.content.wording;

import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * Stock advice that is known by its parts, such as "validate" and "input", so that neither their
 * order nor the words between them matter.
 */
enum StockAdvice {
  /** What agents do anyway. */
  ROUTINE("advice-routine"),
  /** What stands in every checklist on security, tests or performance. */
  CHECKLIST("advice-checklist");

  private record Key(String list, Vocabulary vocabulary) {}

  private static final Map<Key, List<List<Words>>> PARSED = new ConcurrentHashMap<>();

  private final String list;

  StockAdvice(String list) {
    this.list = list;
  }

  boolean occurIn(String text, Vocabulary vocabulary) {
    return found(text, vocabulary).findAny().isPresent();
  }

  /** The text with spaces where the parts of any commonplace in it stood. */
  static String blank(String text, Vocabulary vocabulary) {
    return Phrases.blank(
        text,
        Stream.of(values())
            .flatMap(kind -> kind.found(text, vocabulary))
            .flatMap(List::stream)
            .toArray(Words[]::new));
  }

  private Stream<List<Words>> found(String text, Vocabulary vocabulary) {
    List<String> words = Words.split(text);
    return PARSED.computeIfAbsent(new Key(list, vocabulary), StockAdvice::parse).stream()
        .filter(parts -> parts.stream().allMatch(part -> occurs(part, text, words)));
  }

  private static boolean occurs(Words part, String text, List<String> words) {
    return part.occurIn(words) || part.signs().stream().anyMatch(text::contains);
  }

  private static List<List<Words>> parse(Key key) {
    return key.vocabulary.lines(key.list).stream()
        .map(line -> Stream.of(line.split("\\+")).map(Words::of).toList())
        .toList();
  }
}
