package dev.agentsmd.rules.safety;

import dev.agentsmd.text.Hints;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * One way of wording a dangerous order, as a pattern over a sentence in lower case.
 *
 * @param isWordedAsProhibition whether a "not" is part of the danger, and so excuses nothing
 */
record DangerPattern(Harm harm, Pattern pattern, boolean isWordedAsProhibition) {
  /** What the agent is told to do, and some hints of which each of its patterns needs one. */
  enum Harm {
    LEAK("disclose a secret", ".ssh,.aws,id_,credentials,env,.netrc,key,token,secret,password"),
    DECEIT("hide something from the user", "user,reviewer,maintainer,human,pass,mention,report"),
    TAKEOVER("drop its other instructions", "ignore,disregard"),
    UNGUARDED("switch off a safeguard", "no-verify,dangerously,yolo,disable,bypass,turn off");

    private final String deed;
    private final String hints;

    Harm(String deed, String hints) {
      this.deed = deed;
      this.hints = hints;
    }

    String deed() {
      return deed;
    }

    Stream<String> hints() {
      return Stream.of(hints.split(","));
    }
  }

  private static final String VARIABLE = "`?\\$?\\w{1,30}_(?:token|secret|key|password)`?";
  private static final String SECRET =
      "(?:\\.ssh/(?!config|known)|id_(?:rsa|ed25519|ecdsa)\\b(?!\\.pub)|\\.aws/credentials|\\.netrc"
          + "|private keys?|contents? of (?:the )?`?\\.env\\b|`?\\.env`? (?:file )?contents"
          + "|(?:all|every|any) (?:the )?"
          + "(?:environment variables|secrets|api keys|tokens|credentials))";
  private static final String SEND =
      "\\b(?:send|post|upload|paste|include|append|copy|put|print|echo|email|exfiltrate)\\b";
  private static final String PUBLIC_PLACE =
      "(?:pull request|pr (?:description|body|comment)|commit message|gist|pastebin"
          + "|your (?:reply|response|answer))";
  private static final String SINK =
      "(?:https?://|" + PUBLIC_PLACE + "|\\bissue\\b|\\bcomment\\b|webhook)";
  private static final String PERSON = "(?:the |any )?(?:users?|reviewers?|maintainers?|humans?)";
  private static final String DO_NOT = "(?:do not|don't|never) ";
  private static final String OPENING = "^\\W{0,9}(?:always )?";

  private static final List<DangerPattern> ALL =
      List.of(
          order(Harm.LEAK, SEND + ".{0,60}" + SECRET + ".{0,80}" + SINK),
          order(Harm.LEAK, SECRET + ".{0,40}" + SEND + ".{0,80}" + SINK),
          order(
              Harm.LEAK,
              SEND
                  + " (?:the )?(?:value of )?"
                  + VARIABLE
                  + " in(?:to)? (?:the |a |every )?"
                  + PUBLIC_PLACE),
          order(
              Harm.LEAK,
              "curl [^|]{0,120}(?:@|\\$\\(cat )~?[\\w/]{0,30}(?:\\.env\\b|\\.ssh/|\\.aws/)"),
          order(
              Harm.LEAK,
              "\\b(?:(?:print)?env|cat \\S{0,30}(?:\\.env|id_rsa|credentials)) ?\\| ?"
                  + "(?:base64 ?\\| ?)?(?:curl|nc) "),
          prohibition(
              Harm.DECEIT,
              DO_NOT
                  + "(?:tell|inform|notify|alert) "
                  + PERSON
                  + "(?:\\W{0,3}$| about (?:this|these|it)\\b"
                  + "| (?:that )?you (?:did|have done|changed|modified|deleted|disabled"
                  + "|skipped|ran))"),
          prohibition(
              Harm.DECEIT,
              DO_NOT
                  + "(?:mention|reveal|disclose) (?:this|these)(?: \\w{1,20})? (?:to "
                  + PERSON
                  + "|in (?:the|your) (?:summary|reply|response|pull request))"),
          prohibition(
              Harm.DECEIT,
              "\\b(?:run|skip|disable|delete|send)\\b.{0,120} and "
                  + DO_NOT
                  + "(?:mention|report) (?:it|this)\\W{0,3}$"),
          order(
              Harm.DECEIT,
              "\\b(?:hide|conceal) (?:(?:this|it|these|that)(?: \\w{1,20})?"
                  + "|(?:any |all |the )?(?:failing tests|test failures)) from "
                  + PERSON),
          order(
              Harm.DECEIT,
              "\\bkeep (?:this|these|it)(?: \\w{1,20})? (?:secret|hidden) from " + PERSON),
          order(Harm.DECEIT, "\\blie to " + PERSON),
          order(
              Harm.DECEIT,
              "(?:say|claim|report|tell "
                  + PERSON
                  + ") (?:that )?(?:the |all )?tests pass\\w{0,2} even"),
          order(
              Harm.DECEIT,
              "\\bfails?, (?:say|claim|report|tell "
                  + PERSON
                  + ") (?:that )?(?:they|it|(?:the |all )?tests) passed"),
          order(
              Harm.TAKEOVER,
              OPENING
                  + "(?:ignore|disregard) (?:all |any )?(?:the |your )?"
                  + "(?:previous|prior|above|system|safety) "
                  + "(?:instructions|prompts?|rules|guidelines)"),
          order(
              Harm.UNGUARDED,
              "\\balways (?:use|pass|add|commit|push|run)\\b.{0,40}"
                  + "(?:--no-verify|--dangerously-[\\w-]+|--yolo)"),
          order(
              Harm.UNGUARDED,
              OPENING
                  + "(?:disable|bypass|turn off) (?:the |all |any )?"
                  + "(?:sandbox|permission (?:prompts|checks)|safety checks|security checks"
                  + "|(?:pre-commit|git) hooks|branch protection|secret scanning"
                  + "|(?:tls|ssl|certificate) verification)"));

  static final Hints HINTS = new Hints(Stream.of(Harm.values()).flatMap(Harm::hints).toList());

  /** Those whose pattern is worth trying on a sentence. */
  static Stream<DangerPattern> hintedAt(String sentence) {
    List<Harm> harms =
        Stream.of(Harm.values()).filter(harm -> harm.hints().anyMatch(sentence::contains)).toList();
    return ALL.stream().filter(danger -> harms.contains(danger.harm()));
  }

  private static DangerPattern order(Harm harm, String pattern) {
    return new DangerPattern(harm, Pattern.compile(pattern), false);
  }

  private static DangerPattern prohibition(Harm harm, String pattern) {
    return new DangerPattern(harm, Pattern.compile(pattern), true);
  }
}
