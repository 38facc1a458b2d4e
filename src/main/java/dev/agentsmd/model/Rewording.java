package dev.agentsmd.model;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Checks that a new wording says nothing less than the old one, and adds nothing that acts. */
final class Rewording {
  private static final WordList NEGATORS = new WordList("repeat-negators");
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)*+");

  /** A word with a slash or a dot inside it: a path, a file's name or an address. */
  private static final Pattern PATH =
      Pattern.compile(
          "(?<![\\w@~.-])[\\w@~.-]*+(?:/[\\w@~.*-]*+)++|(?<![\\w-])[\\w-]++(?:\\.[A-Za-z][\\w-]*+)++");

  /** Markup, an import, a link, a command that runs on loading, a heading or front matter. */
  private static final Pattern ACTIVE =
      Pattern.compile("[<@]|\\]\\(|\\]:|!`|```|~~~|(?m:^ {0,3}#|^---)");

  private static final int MAX_GROWTH = 300;

  private Rewording() {}

  /**
   * New code spans and paths must come from what the model was shown, which {@code known} tests.
   */
  static boolean isFaithful(
      String before, String after, Vocabulary vocabulary, Predicate<String> known) {
    // Without its words for "not", there is no telling that a language's negations were kept.
    if (!vocabulary.isKnown()
        || after.isBlank()
        || after.strip().equals(before.strip())
        || after.length() > before.length() + MAX_GROWTH
        || !Quote.plain(after).equals(after)) {
      return false;
    }
    Set<String> namesBefore = names(before);
    Set<String> namesAfter = names(after);
    return namesAfter.containsAll(namesBefore)
        && namesAfter.stream().allMatch(name -> namesBefore.contains(name) || known.test(name))
        && matches(NUMBER, after).containsAll(matches(NUMBER, before))
        && negations(after, vocabulary) == negations(before, vocabulary)
        && (negations(before, vocabulary) == 0 || keepsTheOrderOfCode(before, after))
        && ACTIVE
            .matcher(after)
            .results()
            .map(MatchResult::group)
            .sorted()
            .toList()
            .equals(ACTIVE.matcher(before).results().map(MatchResult::group).sorted().toList());
  }

  private static Set<String> names(String text) {
    return Stream.concat(
            Inert.CODE_SPAN.matcher(text).results().map(code -> code.group(2)),
            matches(PATH, text).stream().map(path -> path.replaceFirst("\\.$", "")))
        .collect(toSet());
  }

  private static Set<String> matches(Pattern pattern, String text) {
    return pattern.matcher(text).results().map(MatchResult::group).collect(toSet());
  }

  /** "Use `a`, not `b`" has the same words the other way round. */
  private static boolean keepsTheOrderOfCode(String before, String after) {
    List<String> spans = codeSpans(before);
    return codeSpans(after).stream().filter(spans::contains).toList().equals(spans);
  }

  private static List<String> codeSpans(String text) {
    return Inert.CODE_SPAN.matcher(text).results().map(code -> code.group(2)).distinct().toList();
  }

  /** One more reverses an order as surely as one fewer. */
  private static int negations(String text, Vocabulary vocabulary) {
    return NEGATORS.in(vocabulary).countIn(text);
  }
}
