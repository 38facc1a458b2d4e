package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The outline of a file, and the names that its headings give. */
final class Headings {
  private static final WordList FILLER = new WordList("file-name-filler");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[^\\p{L}\\d]{0,6}(?:\\d{1,2}(?:\\.\\d{1,2}){0,3}(?:[a-z]?[.)、])? |\\d{1,2}[.、](?!\\d)|[一二三四五六七八九十]{1,3}、)");
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|（[^（）]*）");
  private static final Pattern SEPARATOR = Pattern.compile("[\\p{Pd}\\p{Sm}&&[^\\p{ASCII}]]|[：、]");
  private static final Pattern SIGN = Pattern.compile("[^\\p{L}\\p{N}\\s&/.,'’+#:_・-]");
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern LOOSE_ENDS = Pattern.compile("^[\\s:-]+|[\\s.:-]+$");
  private static final int MAX_TITLE = 200;
  private static final int MAX_NAME_WORDS = 7;

  private Headings() {}

  /** The section that stands for the whole file: its only first-level heading, or else the root. */
  static Section titleOf(Document document) {
    List<Section> top = document.root().children();
    // A notice may stand above the title, under a smaller heading.
    boolean hasTitle =
        top.size() == 1
            || (top.size() == 2
                && top.get(0).level() > 1
                && top.get(1).level() == 1
                && top.get(1).children().size() > 2);
    return hasTitle ? top.get(top.size() - 1) : document.root();
  }

  /** A section and those that hold it, innermost first, without the file's title. */
  static List<Section> trail(Section section, Document document) {
    Section title = titleOf(document);
    Section first = document.root().children().stream().findFirst().orElse(title);
    // The first of several first-level headings is the title, if chapters follow it.
    boolean opensFile = first.level() == 1 && first.children().size() > 2;
    return section.trail().stream()
        .filter(
            outer ->
                outer.equals(section)
                    || !(outer.equals(title) || (opensFile && outer.equals(first))))
        .toList();
  }

  /** Whether only first-level headings stand over it. */
  static boolean isChapter(Section section, Document document) {
    return trail(section, document).stream().skip(1).allMatch(outer -> outer.level() == 1);
  }

  static boolean isNumbered(Section section) {
    return NUMBER.matcher(section.title()).lookingAt();
  }

  /**
   * A heading's words, without numbering, asides, emoji or anything that Markdown or an agent would
   * act on.
   */
  static String label(Section section) {
    return label(section.title());
  }

  /** What follows a dash comments on the subject. */
  static String leadingLabel(Section section) {
    String leading = label(section.title().split(" [—–-] ", 2)[0]);
    return leading.isEmpty() ? label(section) : leading;
  }

  private static String label(String heading) {
    String title = heading.substring(0, Math.min(MAX_TITLE, heading.length()));
    Matcher number = NUMBER.matcher(title);
    String label = title.substring(number.lookingAt() ? number.end() : 0);
    label = ASIDE.matcher(label).replaceAll("");
    label = SEPARATOR.matcher(label).replaceAll(" ");
    label = SIGN.matcher(label).replaceAll("");
    label = SPACES.matcher(label).replaceAll(" ");
    return LOOSE_ENDS.matcher(label).replaceAll("");
  }

  /** A file's name for a section, in the script of its heading. Empty if that has no word. */
  static String fileName(Section section) {
    return fileName(leadingLabel(section), section.vocabulary());
  }

  static String fileName(String subject, Vocabulary vocabulary) {
    String name =
        Stream.of(
                withoutAccents(subject)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("['’]", "")
                    .split("[^\\p{L}\\p{N}]+"))
            .filter(word -> word.matches(".{1,24}") && !word.matches("\\d+"))
            .filter(word -> !FILLER.in(vocabulary).has(word))
            .distinct()
            .limit(MAX_NAME_WORDS)
            .collect(joining("-"));
    // On a file system that ignores case, claude.md would be an instruction file.
    return name.matches("agents?|claude|gemini|copilot|skill") ? name + "-notes" : name;
  }

  /** The name of a skill or a rule, for which agents take only ASCII. Empty if there is none. */
  static String asciiName(Section section) {
    return Stream.of(fileName(section).split("-"))
        .filter(word -> word.matches("[a-z0-9]+"))
        .collect(joining("-"));
  }

  private static String withoutAccents(String text) {
    String bare =
        Normalizer.normalize(text, Normalizer.Form.NFD).replaceAll("(?<=[A-Za-z])\\p{M}+", "");
    return Normalizer.normalize(bare, Normalizer.Form.NFC);
  }
}
