package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a heading is about, without the words that only say what sort of text follows. An agent
 * knows when its task involves billing, but not when it involves "Key billing patterns".
 */
record TopicName(String text) {
  private static final WordList GENRE = new WordList("heading-genre");
  private static final WordList DOING = new WordList("heading-doing");
  private static final WordList FILLER = new WordList("file-name-filler");
  private static final Pattern CAPITALISED =
      Pattern.compile("A|[A-Z][a-z]++(-[A-Za-z][a-z]++){0,3}");

  /** One common word, such as "quality", says less than the heading that it is left of. */
  private static final Pattern LONE_WORD = Pattern.compile("\\p{Lu}?\\p{Ll}++|\\p{IsHan}{2}");

  private static final int MAX_PHRASE_WORDS = 6;
  private static final Document.Analysis<String> PROSE =
      new Document.Analysis<>(
          document ->
              document.passages().stream()
                  .filter(passage -> passage.kind() != Passage.Kind.HEADING)
                  .map(Passage::prose)
                  .collect(joining("\n")));

  /** Empty for a heading such as "Important notes". */
  static Optional<TopicName> of(Section section) {
    Words genre = GENRE.in(section.vocabulary());
    Words filler = FILLER.in(section.vocabulary());
    Predicate<String> saysNothing =
        word ->
            Words.split(word).stream().allMatch(each -> genre.has(each) || filler.has(each))
                && word.chars().noneMatch(c -> Words.isUnspaced((char) c));
    String label = Headings.leadingLabel(section);
    List<String> words = List.of(withoutSigns(label, genre).split(" "));
    int start = (int) words.stream().takeWhile(saysNothing).count();
    int end = words.size();
    while (end > start && saysNothing.test(words.get(end - 1))) {
      end--;
    }
    return Optional.of(String.join(" ", words.subList(start, end)))
        .filter(text -> text.length() > 1)
        .map(text -> new TopicName(LONE_WORD.matcher(text).matches() ? label : text));
  }

  /** In a script without spaces. */
  private static String withoutSigns(String label, Words genre) {
    for (String sign : genre.signs()) {
      if (label.startsWith(sign)) {
        return withoutSigns(label.substring(sign.length()).strip(), genre);
      }
      if (label.endsWith(sign)) {
        return withoutSigns(label.substring(0, label.length() - sign.length()).strip(), genre);
      }
    }
    return label;
  }

  /** Empty if that word could open a heading on any subject. */
  Optional<String> firstWord(Vocabulary vocabulary) {
    return Optional.of(text.split(" ", 2)[0])
        .filter(word -> word.matches("\\p{L}{3,}+") && !HeadingScope.namesNothing(word, vocabulary))
        .filter(word -> !DOING.in(vocabulary).opens(word));
  }

  /** Whether it names a task, as "Adding a port" does. */
  boolean isATask(Vocabulary vocabulary) {
    return DOING.in(vocabulary).opens(text) && text.contains(" ");
  }

  /** English headings are capitalised, and one that is a sentence is quoted. */
  String inEnglishProse(Document document) {
    String[] words = text.split(" ", -1);
    if (words.length > MAX_PHRASE_WORDS || text.contains(":")) {
      return '"' + text + '"';
    }
    String prose = document.get(PROSE);
    List<String> phrase = new ArrayList<>();
    String name = "";
    for (String word : words) {
      boolean keepsCase =
          isName(word, prose) || (!name.isEmpty() && prose.contains(name + " " + word));
      phrase.add(keepsCase ? word : word.toLowerCase(Locale.ROOT));
      name = keepsCase ? word : "";
    }
    return String.join(" ", phrase);
  }

  /** A name keeps its capital in the middle of a sentence. */
  private static boolean isName(String word, String prose) {
    return !CAPITALISED.matcher(word).matches()
        || usesInASentence(word, prose) > 1 + usesInASentence(word.toLowerCase(Locale.ROOT), prose);
  }

  private static long usesInASentence(String word, String prose) {
    Matcher use =
        Pattern.compile("[a-z,] " + word + "\\b").matcher(prose).useTransparentBounds(true);
    long uses = 0;
    int at = prose.indexOf(" " + word, 1);
    while (at >= 0) {
      boolean isUse = use.region(at - 1, prose.length()).lookingAt();
      uses += isUse ? 1 : 0;
      at = prose.indexOf(" " + word, (isUse ? use.end() : at) + 1);
    }
    return uses;
  }
}
