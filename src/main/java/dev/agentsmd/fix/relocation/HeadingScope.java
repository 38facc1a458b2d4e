package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * How far a heading narrows the statements below it.
 *
 * @param isGeneral it names no part of the project, as "Code style" does and "Billing rules" does
 *     not
 * @param announcesRules it stands over rules, or over how all work is done
 * @param insists it calls its text critical or mandatory
 * @param namesEveryTask it says when its text applies, and that is always: "Before every commit"
 * @param isOccasional it names work that few tasks include, such as a release
 */
record HeadingScope(
    boolean isGeneral,
    boolean announcesRules,
    boolean insists,
    boolean namesEveryTask,
    boolean isOccasional,
    Optional<Theme> theme) {
  private static final WordList GENERAL = new WordList("heading-general");
  private static final WordList PURPOSE = new WordList("heading-purpose");
  private static final WordList CONVENTIONS = new WordList("topic-conventions");
  private static final WordList CONDUCT = new WordList("heading-conduct");
  private static final WordList FINISHING = new WordList("heading-finishing");
  private static final WordList BINDING = new WordList("heading-binding");
  private static final WordList INVENTORY = new WordList("heading-inventory");
  private static final WordList SPECIAL_TESTS = new WordList("heading-special-tests");
  private static final WordList EVERY_TASK = new WordList("every-task");
  private static final WordList OCCASION = new WordList("occasion");
  private static final Pattern SHOUTED = Pattern.compile("(?:\\b\\p{Lu}{2,20} ){3}\\p{Lu}{2}");

  static HeadingScope of(Section section) {
    Vocabulary vocabulary = section.vocabulary();
    String label = Headings.label(section);
    Predicate<WordList> says = list -> list.in(vocabulary).occurIn(label);
    Optional<Theme> theme = Theme.of(section);
    boolean isGeneral = namesNothing(label, vocabulary) && !section.title().contains("`");
    boolean insists = BINDING.in(vocabulary).occurIn(section.title()) && !says.test(INVENTORY);
    boolean isConduct =
        says.test(CONDUCT)
            && !section.title().contains("`")
            && !theme.equals(Optional.of(Theme.ARCHITECTURE));
    boolean announcesRules = insists || isConduct || says.test(CONVENTIONS) || says.test(FINISHING);
    boolean isOccasional =
        says.test(SPECIAL_TESTS)
            || (!isGeneral && says.test(OCCASION))
            || theme
                .filter(
                    found ->
                        switch (found) {
                          case HISTORY, TROUBLESHOOTING -> true;
                          case RELEASE -> !(isGeneral && announcesRules) || says.test(OCCASION);
                          case SETUP -> !announcesRules;
                          default -> false;
                        })
                .isPresent();
    boolean namesEveryTask =
        !isOccasional
            && (EVERY_TASK.in(vocabulary).occurIn(section.title()) || raisesItsVoice(section));
    return new HeadingScope(
        isGeneral, announcesRules, insists, namesEveryTask, isOccasional, theme);
  }

  boolean isAbout(Theme wanted) {
    return theme.filter(wanted::equals).isPresent();
  }

  /** Whether what stands below holds for the whole repository. */
  boolean coversAllWork() {
    return announcesRules && (isGeneral || insists) && !isOccasional;
  }

  /** Several words in capitals, in a heading that is otherwise written as usual. */
  private static boolean raisesItsVoice(Section section) {
    return SHOUTED.matcher(section.title()).find()
        && section.title().codePoints().anyMatch(Character::isLowerCase);
  }

  static boolean namesNothing(String label, Vocabulary vocabulary) {
    List<Words> lists =
        Stream.concat(
                Stream.of(GENERAL, PURPOSE, CONVENTIONS, CONDUCT, FINISHING, BINDING)
                    .map(list -> list.in(vocabulary)),
                Stream.of(Theme.values()).map(theme -> theme.words(vocabulary)))
            .toList();
    List<String> words = Words.split(label);
    int covered = 0;
    for (int at = 0; at < words.size(); at++) {
      for (Words list : lists) {
        covered = Math.max(covered, at + list.lengthAt(words, at));
      }
      if (covered <= at) {
        return false;
      }
    }
    // Without spaces, one character that is left over is a particle.
    return lists.stream()
            .flatMap(list -> list.signs().stream())
            .filter(label::contains)
            .sorted(comparingInt(sign -> -sign.length()))
            .reduce(label, (rest, sign) -> rest.replace(sign, " "))
            .chars()
            .filter(c -> Words.isUnspaced((char) c) && Character.isLetter(c))
            .count()
        <= 1;
  }
}
