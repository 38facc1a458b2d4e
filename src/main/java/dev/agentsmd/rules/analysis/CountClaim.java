package dev.agentsmd.rules.analysis;

import static java.util.Comparator.comparingInt;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Passage;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A claim that the repository has so many of something.
 *
 * @param noun what is counted, as written; empty where a drawn tree leaves it to the folder's name
 * @param exact false for "~30" and "30+"
 * @param figure the number as written, with its signs
 * @param phrase the figure together with the noun
 * @param within the sentence, or the remark in a drawn tree, that makes the claim
 */
@API(status = INTERNAL)
public record CountClaim(
    long number, String noun, boolean exact, Span figure, Token phrase, Token within, Block block) {
  /** So few things are a design, and seldom change. */
  private static final int MIN = 6;

  /** Below this, a round figure such as "10+ files" is more often a threshold than a count. */
  private static final int MIN_ESTIMATE = 15;

  /** From here on, an estimate of unknown things is more often about users or data. */
  private static final int MAX_ESTIMATE = 1000;

  private static final Pattern PLURAL = Pattern.compile("\\p{L}[\\p{L}-]{1,30}(?:[^siu]s|[ae]ux)");
  private static final int MAX_NOUN_WORDS = 3;
  private static final int NEAR = 8;
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?<![A-Za-z\\d_.,#$/<>≤≥=~〜–×*+§-]|[<>≤≥=–×+§] |\\d - |\\d:)~?([1-9]\\d{0,2}(?:[,.]\\d{3}){1,2}|[1-9]\\d{0,5})\\+?(?![A-Za-z\\d_%/~〜–-]|[.,:]\\d| - \\d)");
  private static final Pattern FOLLOWING =
      Pattern.compile("(?: {1,3}\\p{L}[\\p{L}\\d-]{0,30}){1," + MAX_NOUN_WORDS + "}");
  private static final Pattern OTHER_ASIDE = Pattern.compile("\\(e\\.g\\.[^()\\d]{0,200}\\)");
  private static final Pattern NO_NOUN_AFTER = Pattern.compile("..?|.\\p{IsHiragana}+");
  private static final Pattern ROW_OF_A_FOLDER = Pattern.compile("[| ]{0,4}`([^`]{1,200})/`");
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern UNSPACED = Pattern.compile("[\\p{L} ]{0," + (NEAR + 4) + "}");

  public static List<CountClaim> in(Document document, FileTree tree) {
    Enumerations enumerations = new Enumerations(document);
    return document.blocks().stream()
        .flatMap(block -> claimsIn(block).flatMap(text -> in(text, block, tree)))
        .filter(count -> !enumerations.spellOut(count))
        .toList();
  }

  private static Stream<Token> claimsIn(Block block) {
    if (block instanceof CodeBlock code) {
      return !DrawnTree.isDrawn(code)
          ? commentsIn(code)
          : DrawnTree.nodes(code).stream()
              // Flows and outlines are drawn in the same way, with phrases for names.
              .filter(node -> node.name().text().indexOf(' ') < 0)
              .map(
                  node -> {
                    int start = node.name().span().end();
                    String remark = Token.brief(node.remark());
                    return new Token(remark, new Span(start, start + remark.length()));
                  });
    }
    Passage passage = (Passage) block;
    return passage.prose().chars().noneMatch(Character::isDigit)
        ? Stream.empty()
        : passage.sentences().stream()
            .map(sentence -> new Token(sentence.prose(), sentence.span()));
  }

  private static Stream<Token> commentsIn(CodeBlock code) {
    return code.lines().stream()
        .filter(line -> code.isShell() && line.text().contains(" # "))
        .map(line -> line.part(line.text().indexOf(" # "), line.text().length()))
        .filter(comment -> comment.text().equals(Token.brief(comment.text())));
  }

  private static Stream<CountClaim> in(Token text, Block block, FileTree tree) {
    return Stream.concat(ofThings(text, block, tree), CoverageFigure.in(text, block).stream())
        .sorted(comparingInt(count -> count.phrase.span().start()));
  }

  private static Stream<CountClaim> ofThings(Token text, Block block, FileTree tree) {
    List<CountClaim> counts =
        FIGURE
            .matcher(text.text())
            .results()
            .flatMap(figure -> read(figure, text, block, tree).stream())
            .toList();
    return counts.isEmpty() || isNoClaim(OTHER_ASIDE.matcher(text.text()).replaceAll(""), block)
        ? Stream.empty()
        : counts.stream();
  }

  /** A limit, a condition, an example or a story. */
  private static boolean isNoClaim(String text, Block block) {
    Vocabulary vocabulary = block.vocabulary();
    String context =
        block.section().title()
            + " "
            + block.lead().map(Passage::closingProse).orElse("")
            + (block instanceof Passage passage ? " " + passage.column() : "");
    return text.chars().anyMatch(c -> "\"“「«?？→".indexOf(c) >= 0)
        || vocabulary.words("no-count").occurIn(text)
        || vocabulary.words("count-limit").occurIn(text + " " + context);
  }

  private static Optional<CountClaim> read(
      MatchResult figure, Token text, Block block, FileTree tree) {
    long number = Long.parseLong(figure.group(1).replaceAll("\\D", ""));
    boolean exact = figure.group().equals(figure.group(1));
    boolean isYear = figure.group(1).matches("(19|20)\\d\\d");
    boolean isThreshold = !exact && number < MIN_ESTIMATE && number % 5 == 0;
    if (number < MIN || isThreshold || isYear) {
      return Optional.empty();
    }
    Span written = text.span().part(figure.start(), figure.end());
    return spacedNoun(figure, text, block, tree)
        .or(() -> unspacedNoun(figure, text, block))
        .map(
            noun -> {
              int start = text.span().start();
              Token phrase =
                  text.part(
                      Math.min(figure.start(), noun.span().start() - start),
                      noun.span().end() > written.end()
                          ? noun.span().end() - start
                          : endOfCounter(figure, text));
              return new CountClaim(number, noun.text(), exact, written, phrase, text, block);
            });
  }

  private static int endOfCounter(MatchResult figure, Token text) {
    return figure.end() + (text.text().startsWith(" ", figure.end()) ? 2 : 1);
  }

  private static Optional<Token> spacedNoun(
      MatchResult figure, Token text, Block block, FileTree tree) {
    Matcher following = FOLLOWING.matcher(text.text()).region(figure.end(), text.text().length());
    if (!following.lookingAt() || followsAName(text.text().substring(0, figure.start()), block)) {
      return Optional.empty();
    }
    Vocabulary vocabulary = block.vocabulary();
    boolean isOfAFile = describesAFile(block, tree);
    boolean hasLines =
        isOfAFile
            || text.text().stripLeading().indexOf(Passage.CODE) == 0
            || (figure.group().startsWith("~") && text.text().startsWith("(", figure.start() - 1));
    boolean takesAnyNoun = isOfAFile || isEstimateOfParts(figure, text);
    Optional<Token> plural = Optional.empty();
    for (Token word : text.part(following.start(), following.end()).matches(WORD)) {
      String noun = word.text().toLowerCase(Locale.ROOT);
      if (noun.chars().anyMatch(c -> Words.isUnspaced((char) c))
          || vocabulary.words("count-unit").has(noun)
          || text.text().startsWith("/", word.span().end() - text.span().start())) {
        break;
      }
      if (vocabulary.words("countable").has(noun)
          || (hasLines && vocabulary.words("code-lines").has(noun))
          || namesAFolder(noun, tree)) {
        return Optional.of(word);
      }
      if (takesAnyNoun && plural.isEmpty() && PLURAL.matcher(word.text()).matches()) {
        plural = Optional.of(word);
      }
    }
    return plural;
  }

  /** What the remark on a file or folder counts is its contents, whatever they are called. */
  private static boolean describesAFile(Block block, FileTree tree) {
    if (block instanceof Passage passage) {
      Matcher row = ROW_OF_A_FOLDER.matcher(passage.row().text());
      if (row.lookingAt() && tree.isFolder(row.group(1))) {
        return true;
      }
      return !passage.codes().isEmpty()
          && passage.sentences().size() == 1
          && passage.prose().stripLeading().indexOf(Passage.CODE) == 0
          && tree.exists(passage.codes().get(0).text().replaceFirst("/$", ""));
    }
    return !((CodeBlock) block).isShell();
  }

  /** "25+" admits that the number grows. "~25" may measure anything, unless code is named. */
  private static boolean isEstimateOfParts(MatchResult figure, Token text) {
    return Long.parseLong(figure.group(1).replaceAll("\\D", "")) < MAX_ESTIMATE
        && (figure.group().endsWith("+")
            || (figure.group().startsWith("~") && text.text().indexOf(Passage.CODE) >= 0));
  }

  /** In "React 19 components" the number is a version. */
  private static boolean followsAName(String before, Block block) {
    String[] words = before.split(" ", -1);
    String last = words.length < 2 ? "" : words[words.length - 2];
    return before.endsWith(" ")
        && last.matches("[.@]?\\p{Lu}[\\p{L}.+#]{0,30}")
        && !block.vocabulary().words("before-count").occurIn(last)
        && !block.vocabulary().words("past-work").occurIn(last);
  }

  private static boolean namesAFolder(String noun, FileTree tree) {
    return noun.length() > 4
        && noun.endsWith("s")
        && !noun.endsWith("ss")
        && tree.namedIgnoringCase(noun).stream().limit(20).anyMatch(tree::isFolder);
  }

  /**
   * Chinese, Japanese and Korean put a counting word after the number, and the noun on either side.
   */
  private static Optional<Token> unspacedNoun(MatchResult figure, Token text, Block block) {
    Matcher following = UNSPACED.matcher(text.text()).region(figure.end(), text.text().length());
    String after = following.lookingAt() ? following.group() : "";
    Vocabulary vocabulary = block.vocabulary();
    Optional<String> counter =
        vocabulary.words("counter").signs().stream()
            .filter(after.replaceFirst("^ ", "")::startsWith)
            .findFirst();
    if (counter.isEmpty() && figure.group().endsWith("+")) {
      return nounIn(
          text.part(figure.end(), figure.end() + after.length()),
          vocabulary.words("countable").signs());
    }
    if (counter.isEmpty()
        || vocabulary.words("count-unit").signs().stream()
            .anyMatch(after.stripLeading()::startsWith)) {
      return Optional.empty();
    }
    int from = Math.max(0, figure.start() - NEAR);
    int end = figure.end() + after.indexOf(counter.get()) + counter.get().length();
    List<String> nouns = vocabulary.words("countable").signs();
    return nounIn(text.part(figure.end(), figure.end() + after.length()), nouns)
        .or(
            () ->
                nounIn(text.part(from, figure.start()), nouns)
                    .filter(noun -> NO_NOUN_AFTER.matcher(after.strip()).matches()))
        .or(
            () ->
                Optional.of(text.part(end, end))
                    .filter(none -> block instanceof CodeBlock code && !code.isShell()));
  }

  private static Optional<Token> nounIn(Token text, List<String> nouns) {
    return nouns.stream()
        .filter(text.text()::contains)
        .findFirst()
        .map(
            noun ->
                text.part(text.text().indexOf(noun), text.text().indexOf(noun) + noun.length()));
  }
}
