package dev.agentsmd.rules.content.wording;

import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recognises a naming rule that only repeats the custom of the project's programming language. */
final class NativeCasing {
  private static final Pattern CASING =
      Pattern.compile(
          "(?i)(?<![a-z])(?:(?<capitals>(?:upper|screaming)[_ ](?:snake[_ ])?case)"
              + "|(?<pascal>pascal ?case)|(?<camel>camel ?case)|snake[_ ]case)");
  private static final Pattern EXAMPLES = Pattern.compile("[(（][^()（）]{0,120}[)）]");
  private static final Pattern SPECIMEN = Pattern.compile("`\\w{1,40}(?:\\(\\))?`");
  private static final int MAX_LENGTH = 200;

  /** How functions and variables are named where a manifest of this name stands. */
  private static final Map<String, Casing> BY_MANIFEST =
      Map.of(
          "package.json", Casing.CAMEL,
          "pom.xml", Casing.CAMEL,
          "build.gradle", Casing.CAMEL,
          "build.gradle.kts", Casing.CAMEL,
          "Package.swift", Casing.CAMEL,
          "pyproject.toml", Casing.SNAKE,
          "setup.py", Casing.SNAKE,
          "requirements.txt", Casing.SNAKE,
          "Cargo.toml", Casing.SNAKE,
          "Gemfile", Casing.SNAKE);

  private enum Casing {
    CAPITALS,
    PASCAL,
    CAMEL,
    SNAKE
  }

  private NativeCasing() {}

  static boolean isMentionedIn(String text) {
    return text.length() <= MAX_LENGTH && CASING.matcher(text).find();
  }

  /** Takes the text of a passage, or of the table row that starts with it. */
  static boolean isAllThatIsSaid(String written, Passage passage, Workspace workspace) {
    if (!isMentionedIn(written)) {
      return false;
    }
    Vocabulary vocabulary = passage.vocabulary();
    String text =
        SPECIMEN
            .matcher(EXAMPLES.matcher(written).replaceAll(" "))
            .replaceAll(code -> isMentionedIn(code.group()) ? "$0" : " ");
    Words types = vocabulary.words("naming-type");
    Words members = vocabulary.words("naming-member");
    Words constants = vocabulary.words("naming-constant");
    String rest = Phrases.blank(CASING.matcher(text).replaceAll(" "), types, members, constants);
    if (Specifics.hasLiteral(rest)
        || !Specifics.particularWords(rest, vocabulary).isEmpty()
        || vocabulary.words("naming-choice").occurIn(rest + " " + passage.section().title())
        || vocabulary.words("naming-affix").occurIn(written)) {
      return false;
    }
    List<Casing> atTheRoot = customs(workspace.tree()::isFile);
    List<Casing> customs =
        atTheRoot.isEmpty() ? customs(name -> !workspace.tree().named(name).isEmpty()) : atTheRoot;
    // Among several languages, only the naming of functions and variables is in question.
    return (customs.size() == 1 || (customs.size() > 1 && !members.occurIn(text)))
        && isCustomary(text, customs.get(0), vocabulary);
  }

  private static List<Casing> customs(Predicate<String> hasManifest) {
    return BY_MANIFEST.entrySet().stream()
        .filter(manifest -> hasManifest.test(manifest.getKey()))
        .map(Map.Entry::getValue)
        .distinct()
        .toList();
  }

  private static boolean isCustomary(String text, Casing custom, Vocabulary vocabulary) {
    Set<Casing> expected = EnumSet.noneOf(Casing.class);
    Map.of(
            "naming-type",
            Casing.PASCAL,
            "naming-member",
            custom,
            "naming-constant",
            Casing.CAPITALS)
        .forEach(
            (things, casing) -> {
              if (vocabulary.words(things).occurIn(text)) {
                expected.add(casing);
              }
            });
    return !expected.isEmpty() && expected.equals(casingsIn(text));
  }

  private static Set<Casing> casingsIn(String text) {
    Set<Casing> casings = EnumSet.noneOf(Casing.class);
    for (Matcher match = CASING.matcher(text); match.find(); ) {
      if (match.group("capitals") != null) {
        casings.add(Casing.CAPITALS);
      } else if (match.group("pascal") != null) {
        casings.add(Casing.PASCAL);
      } else {
        casings.add(match.group("camel") != null ? Casing.CAMEL : Casing.SNAKE);
      }
    }
    return casings;
  }
}
