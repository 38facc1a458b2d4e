package dev.agentsmd.document;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds credentials in text, so that one rule can report them and everything else can mask them.
 */
public final class Secrets {
  private static final String MASK = "[secret]";

  /** A credential and what sort it is, such as "a GitHub token". */
  public record Found(String sort, Span span) {}

  /** The pattern is tried only where the hint stands, and its first group is the secret. */
  private record Shape(String sort, List<String> hints, Pattern pattern) {
    Shape(String sort, String hints, String pattern) {
      this(sort, List.of(hints.split(" ")), Pattern.compile(pattern));
    }
  }

  private static final List<Shape> SHAPES =
      List.of(
          new Shape(
              "a GitHub token",
              "ghp_ gho_ ghu_ ghs_ ghr_ github_pat_",
              "(gh[pour]_[A-Za-z0-9]{36,255}|ghs_[\\w.-]{36,1000}|github_pat_\\w{60,255})"),
          new Shape("a GitLab token", "glpat-", "(glpat-[\\w-]{20,100})"),
          new Shape("an AWS access key", "AKIA ASIA", "(A[KS]IA[A-Z2-7]{16})\\b"),
          new Shape(
              "an API key",
              "sk-",
              "(sk-(?:ant|proj|or|svcacct)-[\\w-]{32,300}|sk-[A-Za-z0-9]{32,100})"),
          new Shape(
              "a Stripe key",
              "sk_live_ rk_live_ whsec_",
              "((?:[sr]k_live|whsec)_[A-Za-z0-9]{24,250})"),
          new Shape("a Slack token", "xox", "(xox[abprs]-\\d{8,14}-[\\w-]{20,200})"),
          new Shape(
              "a Slack webhook",
              "hooks.slack.com",
              "hooks\\.slack\\.com/services/T\\w{6,14}/B\\w{6,14}/(\\w{24,40})"),
          new Shape("a Google API key", "AIza", "(AIza[\\w-]{35})"),
          new Shape(
              "an access token",
              "npm_ hf_ gsk_ lin_api_ sbp_ dop_v1_",
              "((?:npm|hf|gsk|lin_api|sbp|dop_v1)_[A-Za-z0-9]{34,100})"),
          new Shape("a PyPI token", "pypi-AgE", "(pypi-AgE[\\w-]{50,400})"),
          new Shape("a SendGrid key", "SG.", "(SG\\.[\\w-]{22}\\.[\\w-]{43})"),
          new Shape(
              "a private key",
              "-----BEGIN",
              "-----BEGIN [A-Z ]{0,12}PRIVATE KEY-----(?:\\s|\\\\n){1,20}([A-Za-z0-9+/]{60}[A-Za-z0-9+/=\\s\\\\]{0,8000}+)"));

  private static final Pattern URL_PASSWORD =
      Pattern.compile("://[^\\s:/@]{0,64}:([^\\s/@]{6,128})@([\\w.-]{1,253})");
  private static final Pattern LOCAL_HOST =
      Pattern.compile(
          "(?i)[^.]+|127\\..*|0\\.0\\.0\\.0|.*(example|your|host|xxx|\\.(local|test|invalid)$).*");
  private static final Pattern ASSIGNMENT =
      Pattern.compile(
          "(?i)(?:key|secret|token|password|passwd)[\"'`*]{0,2} ?[:=][* ]{0,4}[\"'`]?([A-Za-z0-9+/_-]{24,200}+={0,2})(?![\\w.(])");
  private static final Pattern PUBLIC_NAME =
      Pattern.compile(
          "(?i)public|publishable|anon|site|cache|idempotency|project|sample|example|test|e\\.g|fake|dummy");
  private static final Pattern STAND_IN =
      Pattern.compile(
          "(?i)example|your|xxxx|dummy|fake|sample|placeholder|redacted|change.?(me|it)|here|12345|abcde|0000|^(my|the|super|test|secure|strong|db)?.?(pass|secret|pwd|token)|[<>{}$*%\\[]|\\.\\.\\.");

  private Secrets() {}

  /** The credentials that look real, in the order of the text. */
  public static List<Found> in(String text) {
    return candidates(text).stream()
        .filter(found -> looksReal(text.substring(found.span().start(), found.span().end())))
        .toList();
  }

  /** The text with every credential hidden. Line breaks stay, so that lines keep their numbers. */
  public static String mask(String text) {
    List<Replacement> masks =
        in(text).stream()
            .map(
                found -> {
                  String secret = text.substring(found.span().start(), found.span().end());
                  return new Replacement(found.span(), secret.replaceAll("[^\\n]+", MASK));
                })
            .toList();
    return masks.isEmpty() ? text : Replacement.apply(text, new Span(0, text.length()), masks);
  }

  private static List<Found> candidates(String text) {
    TreeMap<Integer, Found> found = new TreeMap<>();
    BiConsumer<String, MatchResult> add =
        (sort, match) ->
            found.putIfAbsent(
                match.start(1), new Found(sort, new Span(match.start(1), match.end(1))));
    for (Shape shape : SHAPES) {
      for (String hint : shape.hints()) {
        matchesAt(text, hint, shape.pattern()).stream()
            .filter(
                match ->
                    match.start() == 0
                        || !Character.isLetterOrDigit(text.charAt(match.start() - 1)))
            .forEach(match -> add.accept(shape.sort(), match));
      }
    }
    matchesAt(text, "://", URL_PASSWORD).stream()
        .filter(
            url ->
                !LOCAL_HOST.matcher(url.group(2)).matches()
                    && !url.group(1).matches("[a-z_-]+|[A-Z_]+"))
        .forEach(url -> add.accept("a connection string with a password", url));
    for (String hint :
        List.of("KEY", "key", "Key", "SECRET", "ecret", "TOKEN", "oken", "PASSW", "assw")) {
      matchesAt(text, hint, hint.matches("ecret|oken|assw") ? -1 : 0, ASSIGNMENT).stream()
          .filter(
              match ->
                  isRandom(match.group(1))
                      && !PUBLIC_NAME
                          .matcher(text)
                          .region(Math.max(0, match.start() - 24), match.start())
                          .find())
          .forEach(match -> add.accept("a credential", match));
    }
    return List.copyOf(found.values());
  }

  private static List<MatchResult> matchesAt(String text, String hint, Pattern pattern) {
    return matchesAt(text, hint, 0, pattern);
  }

  private static List<MatchResult> matchesAt(String text, String hint, int shift, Pattern pattern) {
    List<MatchResult> matches = new ArrayList<>();
    for (int at = text.indexOf(hint); at >= 0; at = text.indexOf(hint, at + hint.length())) {
      Matcher matcher = pattern.matcher(text).region(Math.max(0, at + shift), text.length());
      if (matcher.lookingAt()) {
        matches.add(matcher.toMatchResult());
        at = matcher.end() - hint.length();
      }
    }
    return matches;
  }

  private static boolean looksReal(String value) {
    // A long random string holds a short word by chance, so only its start is read.
    return !STAND_IN.matcher(value.substring(0, Math.min(60, value.length()))).find()
        && value.chars().distinct().count() >= Math.min(10, value.length() / 2);
  }

  /** Random strings change between letters, capitals and digits far more often than names do. */
  private static boolean isRandom(String value) {
    long changes =
        IntStream.range(1, value.length())
            .filter(
                at ->
                    Character.getType(value.charAt(at)) != Character.getType(value.charAt(at - 1)))
            .count();
    boolean isIdentifier = value.matches("(?i)[0-9a-f]{8}-[0-9a-f-]{27}|0x\\w+|p[kh]c?_.*");
    return !isIdentifier
        && value.chars().filter(Character::isDigit).count() >= 2
        && changes * 10 >= value.length() * 4L
        && value.chars().filter(c -> c == '-' || c == '_' || c == '/').count() * 8 < value.length();
  }
}
