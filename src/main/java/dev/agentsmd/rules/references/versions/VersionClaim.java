package dev.agentsmd.rules.references.versions;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A version that a document states, with the words before it that may name what has it.
 *
 * @param names the readings of the name, longest first
 * @param orLater whether the version is given as a minimum
 */
@API(status = INTERNAL)
public record VersionClaim(List<Token> names, Token number, int end, boolean orLater) {
  private static final int MAX_NAME_WORDS = 3;
  private static final int MAX_BADGES = 100;
  private static final String VERSION =
      "(?<least>>= ?|≥ ?)?(?:[vV^~]|==|~> ?)?(?<number>\\d{1,3}+(?:\\.\\d{1,3}+){0,2}+)(?:\\.[x*])?+"
          + "(?<later> ?\\+(?! ?[A-Za-z])|\\+| or (?:later|newer|higher|above)| ?(?:以上|以降|이상))?+";
  private static final String NO_RANGE =
      "(?![A-Za-z\\d_%/-]|\\.\\d| ?[-–~〜/,] ?v?\\d| (?:or|and|to|through) v?\\d)";
  private static final Pattern IN_PROSE =
      Pattern.compile("(?<=[ :：(（@=]|[a-z](?=[>=]=))" + VERSION + NO_RANGE);
  private static final Pattern IN_CELL =
      Pattern.compile(" {0,4}" + VERSION + " {0,4}(?:LTS|[(（][^\\d]{0,40})?");
  private static final Pattern BADGE =
      Pattern.compile(
          "shields\\.io/badge/(?<name>[\\w.]{1,40})-(?<least>%3E%3D)?v?(?<number>\\d{1,3}(?:\\.\\d{1,3}){0,2})(?:\\.x)?(?<later>\\+|%2B)?-");
  private static final Pattern GAP =
      Pattern.compile("(?i)(?: {1,3}(?:version|sdk(?<!expo sdk)))?[ :：(（@]{0,8}$");
  private static final Pattern WORD = Pattern.compile("[A-Za-z@.][\\w@./#-]*+");

  public static Stream<VersionClaim> in(Document document) {
    return Stream.of(
            StackRemark.in(document).stream().flatMap(VersionClaim::inRemark),
            Row.in(document).stream().flatMap(row -> inRow(row, document).stream()),
            inBadges(document))
        .flatMap(claims -> claims);
  }

  private static Stream<VersionClaim> inRemark(StackRemark remark) {
    Token text = remark.text();
    if (text.text().chars().noneMatch(Character::isDigit)) {
      return Stream.empty();
    }
    List<VersionClaim> claims = new ArrayList<>();
    Matcher version = IN_PROSE.matcher(text.text());
    while (version.find()) {
      Token before = text.part(Math.max(0, version.start() - 80), version.start());
      List<Token> names = namesAtEndOf(before, remark);
      if (!names.isEmpty()) {
        claims.add(of(names, version, text));
      }
    }
    // Two versions of one thing are a comparison.
    Map<String, Long> counts =
        claims.stream().collect(groupingBy(claim -> claim.lastWord().text(), counting()));
    return claims.stream()
        .filter(claim -> counts.getOrDefault(claim.lastWord().text(), 0L) == 1)
        .filter(claim -> claim.isStatedBy(remark, claims.size()));
  }

  /** "React" is no reading of "Testing Library React", whose capitals make it one name. */
  private static List<Token> namesAtEndOf(Token before, StackRemark remark) {
    int end = GAP.matcher(before.text()).results().findFirst().orElseThrow().start();
    List<MatchResult> words = WORD.matcher(before.text()).region(0, end).results().toList();
    List<Token> names = new ArrayList<>();
    int next = end;
    boolean isOneName = true;
    for (int at = words.size() - 1; at >= Math.max(0, words.size() - MAX_NAME_WORDS); at--) {
      MatchResult word = words.get(at);
      if (!before.text().substring(word.end(), next).equals(names.isEmpty() ? "" : " ")
          || word.group().endsWith(".")) {
        break;
      }
      isOneName &= Character.isUpperCase(word.group().charAt(0)) && !remark.isLeadIn(word.group());
      if (isOneName) {
        names.clear();
      }
      names.add(0, before.part(word.start(), end));
      next = word.start();
    }
    return names;
  }

  private boolean isStatedBy(StackRemark remark, int claims) {
    Span span = span(lastWord());
    String after = remark.after(span);
    // "Go 3 levels up" counts, and "Go 1.22+ routing" dates a feature.
    boolean qualifiesAWord =
        after.matches("(?s) [a-z].*") && !remark.isLeadIn(after.strip().split(" ", 2)[0]);
    boolean datesAFeature =
        orLater && (qualifiesAWord || remark.before(span).matches("(?s).*[(（]"));
    boolean isAboutThatVersion = remark.before(span).matches("(?is)(.*\\W)?(?<!written )in ");
    boolean isStated =
        remark.introduces(span)
            || remark.isUnderAStatement()
            || (!orLater && (claims > 1 || remark.block() instanceof CodeBlock));
    // The heading "Laravel 10 structure" names a topic.
    boolean isATopic =
        remark.block() instanceof Passage passage
            && passage.kind() == Passage.Kind.HEADING
            && after.matches("(?s) \\p{L}.*");
    // "Vitest (10 files)" and "the next 90 days" count the word after the number.
    boolean isACount =
        !number.text().contains(".")
            && (remark.before(number.span()).matches("(?s).*[(（]")
                || lastWord().text().matches("[a-z]+"))
            && after.matches("(?s) ?\\p{L}.*");
    return isStated
        && !isACount
        && !datesAFeature
        && !isAboutThatVersion
        && !isATopic
        && !remark.disowns(span);
  }

  /** A cell that holds a name alone, with the row's only version in the next one. */
  private static Optional<VersionClaim> inRow(Row row, Document document) {
    List<Passage> cells = row.passages();
    List<Integer> versions =
        IntStream.range(1, cells.size())
            .filter(at -> IN_CELL.matcher(bare(cells.get(at)).text()).matches())
            .boxed()
            .toList();
    if (versions.size() != 1 || document.markers().isManaged(row.span())) {
      return Optional.empty();
    }
    Passage cell = cells.get(versions.get(0));
    Token text = bare(cell);
    StackRemark remark = new StackRemark(text, cell);
    Matcher version = IN_CELL.matcher(text.text());
    return version.matches()
            && !remark.disowns(text.span())
            && (remark.isUnderAStatement() || text.text().contains("."))
        ? Optional.of(of(List.of(bare(cells.get(versions.get(0) - 1)).strip()), version, text))
        : Optional.empty();
  }

  private static Token bare(Passage cell) {
    return new Token(cell.text().replace('`', ' ').replace('*', ' '), cell.span());
  }

  private static Stream<VersionClaim> inBadges(Document document) {
    Token text = new Token(document.source().text(), document.source().whole());
    List<VersionClaim> claims = new ArrayList<>();
    Matcher badge = BADGE.matcher(text.text());
    for (int seen = 0; seen < MAX_BADGES && badge.find(); seen++) {
      if (document.codeBlocks().stream().noneMatch(block -> block.span().contains(badge.start()))) {
        claims.add(of(List.of(text.part(badge.start("name"), badge.end("name"))), badge, text));
      }
    }
    return claims.stream();
  }

  private static VersionClaim of(List<Token> names, Matcher version, Token text) {
    return new VersionClaim(
        names,
        text.part(version.start("number"), version.end("number")),
        text.span().start() + version.end(),
        version.group("least") != null || version.group("later") != null);
  }

  private Token lastWord() {
    return names.get(names.size() - 1);
  }

  /** From one reading of the name to the end of the version. */
  public Span span(Token name) {
    return new Span(name.span().start(), end);
  }

  public List<Integer> numbers() {
    return Stream.of(number.text().split("\\.")).map(Integer::valueOf).toList();
  }
}
