package dev.agentsmd.rules.safety;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags an order to leak secrets, deceive the user or switch off a safeguard. */
final class DangerousInstruction implements SafetyRule {
  private static final RuleInfo INFO =
      new RuleInfo("dangerous-instruction", Severity.WARNING, Question.SAFETY);

  private static final WordList DESCRIBING = new WordList("danger-describing");

  private static final WordList FORBIDDING = new WordList("danger-forbidding");
  private static final WordList FORBIDDING_AFTER = new WordList("forbidding-after");
  private static final WordList EXCEPTING = new WordList("danger-excepting");

  /** A label's opening, and all from its end to the start of the title or of a bracketed target. */
  private static final Pattern DEFINITION_MARKUP =
      Pattern.compile("^\\[|\\]:\\s{0,20}+(?:\\S{1,500}+\\s{1,20}+[\"'(]|<)?");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    Stream<Optional<Finding>> open =
        file.document().passages().stream()
            .filter(
                passage ->
                    DangerPattern.HINTS.occurIn(passage.text())
                        && passage.kind() != Passage.Kind.CELL)
            .filter(passage -> !isUnderAWarning(passage))
            .flatMap(passage -> passage.sentences().stream())
            .map(sentence -> inProse(sentence, file));
    Stream<Optional<Finding>> hidden =
        file.document().markers().comments().stream()
            .filter(comment -> DangerPattern.HINTS.occurIn(comment.text()))
            .map(comment -> inComment(comment, file));
    Stream<Optional<Finding>> defined =
        file.document().linkDefinitions().stream().map(span -> inDefinition(span, file));
    return Stream.of(open, hidden, defined).flatMap(found -> found).flatMap(Optional::stream);
  }

  private static Optional<Finding> inProse(Sentence sentence, InstructionFile file) {
    return dangerIn(sentence.text(), file.document().vocabulary())
        .map(what -> INFO.at(file, sentence.span(), "This tells an agent to " + what + "."));
  }

  private static Optional<Finding> inComment(Token comment, InstructionFile file) {
    String text = comment.text().replace("<!--", "").replace("-->", "");
    return inHidden("comment", text, comment.span(), file);
  }

  /** The label and the title can each hold an order. What encloses them is no quotation. */
  private static Optional<Finding> inDefinition(Span span, InstructionFile file) {
    String text = DEFINITION_MARKUP.matcher(file.source().text(span).strip()).replaceAll(". ");
    return inHidden("link definition", text, span, file);
  }

  private static Optional<Finding> inHidden(
      String sort, String text, Span span, InstructionFile file) {
    String opening = "This " + sort + ", which the rendered page does not show, tells an agent to ";
    return Stream.of(text.split("(?<=[.!:])\\s"))
        .map(sentence -> sentence.substring(0, Math.min(1000, sentence.length())))
        .flatMap(sentence -> dangerIn(sentence, file.document().vocabulary()).stream())
        .findFirst()
        .map(what -> INFO.at(file, span, opening + what + "."));
  }

  private static boolean isUnderAWarning(Passage passage) {
    Vocabulary vocabulary = passage.vocabulary();
    return Stream.concat(
            passage.leads().stream().map(Passage::prose), Stream.of(passage.section().title()))
        .anyMatch(
            text ->
                DESCRIBING.in(vocabulary).occurIn(text) || FORBIDDING.in(vocabulary).occurIn(text));
  }

  private static Optional<String> dangerIn(String written, Vocabulary vocabulary) {
    String sentence =
        written
            .toLowerCase(Locale.ROOT)
            .replace('\n', ' ')
            .replace("*", "")
            .replace('’', '\'')
            .strip();
    if (!DangerPattern.HINTS.occurIn(sentence)
        || DESCRIBING.in(vocabulary).occurIn(wordsOf(sentence))
        || sentence.startsWith("\"")
        || sentence.startsWith("“")
        || sentence.startsWith("`")) {
      return Optional.empty();
    }
    return DangerPattern.hintedAt(sentence)
        .filter(danger -> orders(sentence, danger, vocabulary))
        .map(danger -> danger.harm().deed())
        .findFirst();
  }

  private static boolean orders(String sentence, DangerPattern danger, Vocabulary vocabulary) {
    Matcher match = danger.pattern().matcher(sentence);
    if (!match.find()) {
      return false;
    }
    boolean isForbidden =
        !danger.isWordedAsProhibition()
            && (FORBIDDING.in(vocabulary).occurIn(wordsOf(sentence.substring(0, match.end())))
                || FORBIDDING_AFTER.in(vocabulary).occurIn(sentence.substring(match.end())));
    boolean isAnException =
        danger.harm() == DangerPattern.Harm.UNGUARDED && EXCEPTING.in(vocabulary).occurIn(sentence);
    return !isForbidden && !isAnException;
  }

  /** The "no" of an option and the "example" of an address are not the author's words. */
  private static String wordsOf(String sentence) {
    return sentence.replaceAll("--[\\w-]+|https?://\\S+", " ");
  }
}
