package dev.agentsmd.rules.analysis;

import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads points of formatting from the clauses of a sentence, in any language that has a vocabulary.
 */
final class FormattingReader {
  private static final Pattern CLAUSE_END = Pattern.compile("[,;()，、；（）。|/]| [-–—+] ");
  private static final Pattern INDENT_WIDTH = Pattern.compile("(?<![\\d.])[248](?!\\.?\\d)");
  private static final Pattern LINE_LENGTH =
      Pattern.compile("(?<![\\d.])(?:[6-9]\\d|1\\d\\d|200)(?!\\.?\\d)");
  private static final List<String> LISTS =
      List.of(
          "style-indent",
          "style-spaces",
          "style-tabs",
          "style-single",
          "style-double",
          "style-quotes",
          "style-semicolons",
          "style-width",
          "style-line",
          "style-characters",
          "style-filler",
          "style-negation",
          "style-rather");

  /** Quotes and semicolons have many uses besides, so a clause on them may say little else. */
  private static final int MAX_OTHER_WORDS = 1;

  private static final int MAX_OTHER_WORDS_ON_LAYOUT = 3;

  private final Sentence sentence;
  private final Vocabulary vocabulary;
  private final Map<Formatter.Aspect, Set<String>> values = new EnumMap<>(Formatter.Aspect.class);

  private FormattingReader(Sentence sentence) {
    this.sentence = sentence;
    vocabulary = sentence.passage().vocabulary();
  }

  /** An aspect that is given two values is left out: they are for different files. */
  static Stream<FormattingClaim> read(Sentence sentence) {
    FormattingReader reader = new FormattingReader(sentence);
    CLAUSE_END
        .splitAsStream(sentence.prose())
        .filter(clause -> clause.indexOf(Passage.CODE) < 0)
        .forEach(reader::readClause);
    return reader.values.entrySet().stream()
        .filter(aspect -> aspect.getValue().size() == 1)
        .map(
            aspect ->
                new FormattingClaim(
                    sentence, aspect.getKey(), aspect.getValue().iterator().next()));
  }

  /** How many words of a text are not about formatting. */
  static int otherWords(String text, Vocabulary vocabulary, Words... more) {
    return Phrasing.size(
        text,
        Stream.concat(LISTS.stream().map(vocabulary::words), Stream.of(more))
            .toArray(Words[]::new));
  }

  private void readClause(String clause) {
    int others = otherWords(clause, vocabulary);
    if (others > MAX_OTHER_WORDS_ON_LAYOUT) {
      return;
    }
    String chosen = Phrasing.before(vocabulary.words("style-rather"), clause);
    boolean isNegated = has("style-negation", chosen);
    if (has("style-indent", sentence.prose()) || (others == 0 && isOnlyAboutStyle())) {
      readIndent(clause, chosen, isNegated);
    }
    if (has("style-width", clause)
        || (has("style-line", clause) && has("style-characters", clause))) {
      LINE_LENGTH
          .matcher(clause)
          .results()
          .forEach(number -> add(Formatter.Aspect.LINE_LENGTH, number.group()));
    }
    if (others <= MAX_OTHER_WORDS) {
      readPunctuation(clause, chosen, isNegated);
    }
  }

  /** "Tabs" is also a widget, and "spaces" a product. */
  private boolean isOnlyAboutStyle() {
    String prose = sentence.prose();
    return Phrasing.size(prose) > 1
        && (otherWords(prose, vocabulary) == 0
            || has("style-quotes", prose)
            || has("style-semicolons", prose));
  }

  private void readIndent(String clause, String chosen, boolean isNegated) {
    boolean tabs = has("style-tabs", chosen);
    boolean spaces = has("style-spaces", chosen);
    List<String> widths = INDENT_WIDTH.matcher(chosen).results().map(MatchResult::group).toList();
    if (tabs && !spaces && widths.isEmpty()) {
      add(Formatter.Aspect.INDENT_STYLE, isNegated ? "spaces" : "tabs");
    } else if (spaces
        && !tabs
        && !isNegated
        && (!widths.isEmpty()
            || has("style-indent", clause)
            || has("style-tabs", sentence.prose()))) {
      // In "tabs (4 spaces wide)" the number is a tab's width.
      if (!values.getOrDefault(Formatter.Aspect.INDENT_STYLE, Set.of()).contains("tabs")) {
        widths.forEach(width -> add(Formatter.Aspect.INDENT_WIDTH, width));
      }
      add(Formatter.Aspect.INDENT_STYLE, "spaces");
    }
  }

  private void readPunctuation(String clause, String chosen, boolean isNegated) {
    boolean quotes = has("style-quotes", clause);
    if (quotes && !isNegated) {
      Stream.of("single", "double")
          .filter(kind -> has("style-" + kind, chosen))
          .forEach(kind -> add(Formatter.Aspect.QUOTES, kind));
    }
    if (has("style-semicolons", clause) && !quotes && !has("style-tabs", clause)) {
      // In "no tabs, semicolons or braces" the negation reaches past its clause.
      boolean isInDoubt =
          Phrasing.size(clause, vocabulary.words("style-semicolons")) == 0
              && has("style-negation", sentence.prose());
      if (!isInDoubt && Phrasing.size(sentence.prose()) > 1) {
        add(Formatter.Aspect.SEMICOLONS, has("style-negation", clause) ? "never" : "always");
      }
    }
  }

  private void add(Formatter.Aspect aspect, String value) {
    values.computeIfAbsent(aspect, key -> new HashSet<>()).add(value);
  }

  private boolean has(String list, String text) {
    return vocabulary.words(list).occurIn(text);
  }
}
