package dev.agentsmd.rules.content.wording;

import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How far one item or paragraph is from saying something about its repository. */
enum Genericness {
  /** It names something, or records a decision. */
  SPECIFIC,
  /** It names nothing, but only its neighbours can show it to be generic. */
  PLAIN,
  /** An item of a stock checklist, which is generic only among others. */
  STOCK,
  /** What agents do anyway. */
  HABIT,
  /** A commonplace, perhaps with a word or two of its own. */
  MAXIM,
  /** An order that is nothing but praise. */
  PRAISE;

  private static final int MAX_LENGTH = 400;
  private static final int MAX_PRAISE_LENGTH = 60;

  /** A harness's line, however reworded, has no more words of its own than this. */
  private static final int HARNESS_WORDS = 3;

  /** A check box, and a file pattern that says "documents" in any repository. */
  private static final Pattern DECORATION = Pattern.compile("^\\[[ xX]\\]|\\*\\.md");

  /** Code spans and names that belong to a programming language, and not to a repository. */
  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?:async|await|try|catch|except|[-/ .]){3,20}|['\"]?use client['\"]?|use(?:Memo|Callback)|React\\.memo");

  private static final Words PLATFORMS =
      Words.of(
          "typescript, javascript, python, rust, golang, java, kotlin, swift, php, ruby, dart, react, vue, flutter");

  /** A label in bold, whose capitals make no names. */
  private static final Pattern LABEL = Pattern.compile("\\*\\*[^*`]{1,40}\\*\\*");

  private static final Pattern TITLE_WORD =
      Pattern.compile("(?<!\\p{L})\\p{Lu}\\p{Ll}++(?!\\p{L})");

  boolean isGeneric() {
    return this == HABIT || this == MAXIM || this == PRAISE;
  }

  static Genericness of(Passage passage, boolean isOrder, Specifics specifics) {
    if (passage.text().length() > MAX_LENGTH || Specifics.hasLink(passage.text())) {
      return SPECIFIC;
    }
    Vocabulary vocabulary = passage.vocabulary();
    String prose = plainProse(passage);
    if (repeatsTheHarness(passage)) {
      return HABIT;
    }
    Words praise = vocabulary.words("advice-praise");
    Words maxims = vocabulary.words("advice-maxim");
    Words habits = vocabulary.words("advice-habit");
    boolean isRoutine = StockAdvice.ROUTINE.occurIn(prose, vocabulary);
    boolean isCommonplace = isRoutine || StockAdvice.CHECKLIST.occurIn(prose, vocabulary);
    int phrases = praise.countIn(prose) + maxims.countIn(prose) + habits.countIn(prose);
    int marks = Math.max(phrases, isCommonplace ? 1 : 0);
    String rest = Phrases.blank(prose, praise, maxims, habits);
    if (isCommonplace) {
      rest =
          Phrases.blank(
              StockAdvice.blank(prose, vocabulary),
              praise,
              maxims,
              habits,
              vocabulary.words("advice-textbook"));
    }
    // Beside a commonplace a language's name says nothing, but alone it may be the point.
    if (marks > 0) {
      rest = Phrases.blank(rest, PLATFORMS);
    }
    if (Specifics.hasLiteral(rest)
        || prose.strip().endsWith(":")
        || vocabulary.words("advice-decision").occurIn(prose)
        || specifics.occurIn(rest, vocabulary)) {
      return SPECIFIC;
    }
    int own = Specifics.particularWords(rest, vocabulary).size();

    boolean isLimited = vocabulary.words("order-condition").occurIn(rest);
    if (marks == 0 || own > (isLimited ? marks - 1 : marks)) {
      return own <= marks + 1 && !isLimited && !forbids(passage) ? PLAIN : SPECIFIC;
    }
    if (!isOrder
        && !standsUnder("advice-heading", passage)
        && !(isCommonplace && standsUnder("advice-topic", passage))) {
      return PLAIN;
    }
    // "Do not use try/catch" has the parts of a habit, and is a decision.
    if (habits.occurIn(prose) || (isRoutine && phrases == 0 && own == 0 && !forbids(passage))) {
      return HABIT;
    }
    if (phrases == 0) {
      return STOCK;
    }
    boolean isBare =
        Specifics.particularWords(Phrases.blank(prose, praise, maxims), vocabulary).isEmpty()
            && !isLimited
            && prose.length() <= MAX_PRAISE_LENGTH;
    return isOrder && isBare && praise.occurIn(prose) ? PRAISE : MAXIM;
  }

  /** Whether a passage has anything that could show it to be generic. */
  static boolean isSuspect(Passage passage) {
    if (passage.text().length() > MAX_LENGTH) {
      return false;
    }
    String prose = plainProse(passage);
    Vocabulary vocabulary = passage.vocabulary();
    return Stream.of("advice-praise", "advice-maxim", "advice-habit", "advice-harness")
            .anyMatch(list -> vocabulary.words(list).occurIn(prose))
        || Stream.of(StockAdvice.values()).anyMatch(kind -> kind.occurIn(prose, vocabulary));
  }

  /** The prose with keywords as words, without decoration, and with its label in lower case. */
  private static String plainProse(Passage passage) {
    boolean hasOnlyKeywords =
        !passage.codes().isEmpty()
            && passage.codes().stream().allMatch(code -> KEYWORD.matcher(code.text()).matches());
    String prose = hasOnlyKeywords ? passage.text().replaceAll("[`*'\"]", " ") : passage.prose();
    Matcher label = LABEL.matcher(passage.text());
    int end = label.lookingAt() ? label.end() : 0;
    String lowered =
        TITLE_WORD
            .matcher(prose.substring(0, end))
            .replaceAll(word -> word.group().toLowerCase(Locale.ROOT));
    return DECORATION.matcher(lowered + prose.substring(end)).replaceAll(" ");
  }

  private static boolean standsUnder(String headings, Passage passage) {
    return passage.vocabulary().words(headings).occurIn(passage.section().title());
  }

  private static boolean repeatsTheHarness(Passage passage) {
    Words harness = passage.vocabulary().words("advice-harness");
    if (!harness.occurIn(passage.prose())) {
      return false;
    }
    String rest = Phrases.blank(DECORATION.matcher(passage.text()).replaceAll(" "), harness);
    return passage.codes().stream().allMatch(code -> DECORATION.matcher(code.text()).matches())
        && !Specifics.hasLiteral(rest)
        && Specifics.particularWords(rest, passage.vocabulary()).size() <= HARNESS_WORDS;
  }

  /** A prohibition is usually there because the thing was done. */
  private static boolean forbids(Passage passage) {
    return passage.vocabulary().words("order-negator").occurIn(passage.prose());
  }
}
