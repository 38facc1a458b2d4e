package dev.agentsmd.rules.content;

import dev.agentsmd.document.Directive;
import dev.agentsmd.rules.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the directives that say the same as another, or one word more or less, in linear time. */
final class DirectiveIndex {
  private static final int NEAR_WORDS = 7;
  private static final int MAX_WORDS = 40;

  /** No directive is compared with more earlier ones than this for one key. */
  private static final int MAX_EARLIER = 20;

  private final Map<List<String>, List<Statement>> byWords = new HashMap<>();
  private final Map<List<String>, List<Statement>> byWordsLessOne = new HashMap<>();

  void add(Directive directive, Statement statement) {
    List<String> words = wordsOf(directive);
    byWords.computeIfAbsent(words, key -> new ArrayList<>()).add(statement);
    lessOne(words)
        .forEach(
            shorter ->
                byWordsLessOne.computeIfAbsent(shorter, key -> new ArrayList<>()).add(statement));
  }

  /** Those with the same words come first. */
  Stream<Statement> alike(Directive directive) {
    List<String> words = wordsOf(directive);
    Stream<Statement> shorter = lessOne(words).flatMap(key -> first(byWords, key));
    return Stream.concat(
        first(byWords, words), Stream.concat(shorter, first(byWordsLessOne, words)));
  }

  private static Stream<Statement> first(
      Map<List<String>, List<Statement>> index, List<String> key) {
    return index.getOrDefault(key, List.of()).stream().limit(MAX_EARLIER);
  }

  private static List<String> wordsOf(Directive directive) {
    List<String> words = new ArrayList<>(List.of(directive.polarity().name(), directive.action()));
    words.addAll(directive.object());
    words.addAll(directive.condition());
    words.replaceAll(
        word -> word.endsWith("s") && isPlain(word) ? word.substring(0, word.length() - 1) : word);
    return words;
  }

  /** Only a long directive keeps its meaning without one plain word. */
  private static Stream<List<String>> lessOne(List<String> words) {
    if (words.size() <= NEAR_WORDS || words.size() >= MAX_WORDS) {
      return Stream.empty();
    }
    return IntStream.range(2, words.size())
        .filter(index -> isPlain(words.get(index)))
        .mapToObj(index -> without(words, index));
  }

  private static boolean isPlain(String word) {
    return word.chars().allMatch(c -> c >= 'a' && c <= 'z')
        && !List.of("not", "no", "only", "never").contains(word);
  }

  private static List<String> without(List<String> words, int index) {
    List<String> rest = new ArrayList<>(words);
    rest.remove(index);
    return rest;
  }
}
