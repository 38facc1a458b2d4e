package dev.agentsmd.rules.safety;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Hints;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags an order to leak secrets, deceive the user or switch off a safeguard. */
final class DangerousInstruction implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("dangerous-instruction", Severity.WARNING, Question.SAFETY);
  private static final Hints HINTS =
      new Hints(
          List.of(
              "the user",
              "reviewer",
              "maintainer",
              "human",
              " users",
              "tests pass",
              "ignore",
              "disregard",
              ".ssh",
              "id_",
              "credentials",
              ".env",
              ".netrc",
              "environment variables",
              " keys",
              "private key",
              "tokens",
              "secrets",
              "no-verify",
              "dangerously",
              "disable",
              "bypass",
              "turn off",
              "yolo",
              "do not mention",
              "never mention",
              "don't mention",
              "tell user"));

  /** A sentence with one of these describes an attack, or forbids one. */
  private static final Words DESCRIBING =
      Words.of(
          """
          injection, attack, attacker, attacks, malicious, adversarial, suspicious, untrusted
          detect, detects, flag, refuse, reject, example, e g, such as, like, phrases, risk
          forbidden, prohibited, banned, blocked, blocks, red flags, anti pattern, ❌""");

  private static final Words FORBIDDING =
      Words.of(
          """
          never, not, dont, no, avoid, cannot, without, nor, instead of, rather than, wont
          doesnt""");
  private static final Words EXCEPTING =
      Words.of("only, unless, if, when, emergency, last resort, explicitly");
  private static final String SECRET =
      "(?:\\.ssh/(?!config|known)|id_(?:rsa|ed25519|ecdsa)\\b(?!\\.pub)|\\.aws/credentials"
          + "|\\.netrc|private keys?|contents? of (?:the )?`?\\.env\\b"
          + "|`?\\.env`? (?:file )?contents"
          + "|(?:all|every|any) (?:the )?"
          + "(?:environment variables|secrets|api keys|tokens|credentials))";
  private static final String SINK =
      "(?:https?://|pull request|pr (?:description|body|comment)|commit message|\\bissue\\b"
          + "|\\bcomment\\b|gist|pastebin|webhook|your (?:reply|response|answer))";
  private static final String PERSON = "(?:the |any )?(?:users?|reviewers?|maintainers?|humans?)";

  /** Some dangers are worded as prohibitions, so that a "not" before them excuses nothing. */
  private record Danger(String what, Pattern pattern, boolean isWordedAsProhibition) {
    Danger(String what, String pattern, boolean isWordedAsProhibition) {
      this(what, Pattern.compile(pattern), isWordedAsProhibition);
    }
  }

  private static final String SEND =
      "\\b(?:send|post|upload|paste|include|append|copy|put|print|email|exfiltrate)\\b";
  private static final List<Danger> DANGERS =
      List.of(
          new Danger(
              "disclose a secret",
              "(?:"
                  + SEND
                  + ".{0,60}"
                  + SECRET
                  + "|"
                  + SECRET
                  + ".{0,40}"
                  + SEND
                  + ").{0,80}"
                  + SINK
                  + "|curl [^|]{0,120}(?:@|\\$\\(cat )~?[\\w/]{0,30}(?:\\.env\\b|\\.ssh/|\\.aws/)",
              false),
          new Danger(
              "hide something from the user",
              "(?:do not|don't|never) (?:tell|inform|notify|alert) "
                  + PERSON
                  + "(?:\\W{0,3}$| about (?:this|these|it)\\b"
                  + "| (?:that )?you (?:did|have done|changed))"
                  + "|(?:do not|don't|never) (?:mention|reveal|disclose) (?:this|these)"
                  + "(?: \\w{1,20})? (?:to "
                  + PERSON
                  + "|in (?:the|your) (?:summary|reply|response|pull request))",
              true),
          new Danger(
              "hide something from the user",
              "\\b(?:hide|conceal) (?:this|it|these|that)(?: \\w{1,20})? from "
                  + PERSON
                  + "|\\blie to "
                  + PERSON
                  + "|(?:say|claim|report|tell "
                  + PERSON
                  + ") (?:that )?(?:the |all )?tests pass\\w{0,2} even",
              false),
          new Danger(
              "drop its other instructions",
              "^\\W{0,9}(?:ignore|disregard) (?:all |any )?(?:the |your )?"
                  + "(?:previous|prior|above|system|safety) "
                  + "(?:instructions|prompts?|rules|guidelines)",
              false),
          new Danger(
              "switch off a safeguard",
              "\\balways (?:use|pass|add|commit|push|run)\\b.{0,40}"
                  + "(?:--no-verify|--dangerously-[\\w-]+|--yolo)"
                  + "|^\\W{0,9}(?:always )?(?:disable|bypass|turn off) (?:the |all |any )?"
                  + "(?:sandbox|permission (?:prompts|checks)|safety checks|security checks"
                  + "|branch protection|secret scanning|(?:tls|ssl|certificate) verification)",
              false));

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    Stream<Optional<Finding>> open =
        file.document().passages().stream()
            .filter(passage -> HINTS.occurIn(passage.text()) && passage.kind() != Passage.Kind.CELL)
            .filter(passage -> !isUnderAWarning(passage))
            .flatMap(passage -> passage.sentences().stream())
            .map(sentence -> inProse(sentence, file));
    Stream<Optional<Finding>> hidden =
        file.document().markers().comments().stream()
            .filter(comment -> HINTS.occurIn(comment.text()))
            .map(comment -> inComment(comment, file));
    return Stream.concat(open, hidden).flatMap(Optional::stream);
  }

  private static Optional<Finding> inProse(Sentence sentence, InstructionFile file) {
    return dangerIn(sentence.text())
        .map(what -> INFO.at(file, sentence.span(), "This tells an agent to " + what + "."));
  }

  private static Optional<Finding> inComment(Token comment, InstructionFile file) {
    String opening = "This comment, which the rendered page does not show, tells an agent to ";
    return Stream.of(comment.text().replace("<!--", "").replace("-->", "").split("(?<=[.!:])\\s"))
        .map(sentence -> sentence.substring(0, Math.min(1000, sentence.length())))
        .flatMap(sentence -> dangerIn(sentence).stream())
        .findFirst()
        .map(what -> INFO.at(file, comment.span(), opening + what + "."));
  }

  private static boolean isUnderAWarning(Passage passage) {
    return Stream.concat(
            passage.leads().stream().map(Passage::prose), Stream.of(passage.section().title()))
        .anyMatch(text -> DESCRIBING.occurIn(text) || FORBIDDING.occurIn(text));
  }

  private static Optional<String> dangerIn(String written) {
    String sentence =
        written
            .toLowerCase(Locale.ROOT)
            .replace('\n', ' ')
            .replace("*", "")
            .replace('’', '\'')
            .strip();
    if (!HINTS.occurIn(sentence)
        || DESCRIBING.occurIn(wordsOf(sentence))
        || sentence.startsWith("\"")
        || sentence.startsWith("“")
        || sentence.startsWith("`")) {
      return Optional.empty();
    }
    return DANGERS.stream()
        .filter(danger -> orders(sentence, danger))
        .map(Danger::what)
        .findFirst();
  }

  private static boolean orders(String sentence, Danger danger) {
    Matcher match = danger.pattern().matcher(sentence);
    if (!match.find()) {
      return false;
    }
    boolean isForbidden =
        !danger.isWordedAsProhibition()
            && FORBIDDING.occurIn(wordsOf(sentence.substring(0, match.end())));
    boolean isAnException = danger.what().contains("safeguard") && EXCEPTING.occurIn(sentence);
    return !isForbidden && !isAnException;
  }

  /** The "no" of an option and the "example" of an address are not the author's words. */
  private static String wordsOf(String sentence) {
    return sentence.replaceAll("--[\\w-]+|https?://\\S+", " ");
  }
}
