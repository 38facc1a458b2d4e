package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.rules.content.removal.DeletionFix;
import dev.agentsmd.rules.content.wording.ManyExamples;
import dev.agentsmd.rules.content.wording.SalesLists;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags hedging and filler, lists that sell, and many examples of one point. */
final class VerboseWording implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("verbose-wording", Severity.NOTE, Question.VERBOSITY);
  private static final int MIN_HEDGES = 3;
  private static final int MAX_OWN_WORDS = 4;
  private static final int MAX_OWN_WORDS_OF_PRAISE = 5;

  /** A name in the middle of a sentence. Praise is no less empty for naming a product. */
  private static final Pattern PRODUCT =
      Pattern.compile("(?<=[\\p{L},] )[A-Z][A-Za-z]{1,20}+(?:\\.js)?");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    // An imported manual is often someone else's prose.
    if (file.kind().isIncluded() && !file.path().startsWith(".")) {
      return Stream.empty();
    }
    return Stream.of(padded(file), SalesLists.in(file, INFO), ManyExamples.in(file, INFO))
        .flatMap(findings -> findings);
  }

  private static Stream<Finding> padded(InstructionFile file) {
    return file.document().passages().stream()
        .flatMap(passage -> passage.sentences().stream())
        .filter(sentence -> !sentence.text().contains("\""))
        .flatMap(
            sentence ->
                hedged(sentence, file)
                    .or(() -> empty(sentence, file))
                    .filter(finding -> Directives.isAuthorsVoice(sentence.passage()))
                    .stream());
  }

  /** There is an order or a fact under the padding, so no fix deletes it. */
  private static Optional<Finding> hedged(Sentence sentence, InstructionFile file) {
    Vocabulary vocabulary = file.document().vocabulary();
    String prose = sentence.prose();
    Words filler = vocabulary.words("verbose-filler");
    if (filler.occurIn(prose)) {
      return Phrases.find(filler, prose).stream()
          .findFirst()
          .map(span -> prose.substring(span.start(), span.end()))
          .map(phrase -> Quote.fill("{} adds nothing. Give the order or the fact plainly.", phrase))
          .map(message -> INFO.at(file, sentence.span(), message));
    }
    int hedges = vocabulary.words("verbose-hedge").countIn(prose);
    String message = "This sentence hedges {} times, so it reads as optional. Say it plainly.";
    return hedges >= MIN_HEDGES
        ? Optional.of(INFO.at(file, sentence.span(), Quote.fill(message, hedges)))
        : Optional.empty();
  }

  /** A courtesy, or a reason that would do for any rule. A reason that names a risk is kept. */
  private static Optional<Finding> empty(Sentence sentence, InstructionFile file) {
    Vocabulary vocabulary = file.document().vocabulary();
    String prose = sentence.prose();
    Words benefits = vocabulary.words("verbose-benefit");
    Words openers = vocabulary.words("verbose-justification");
    Words pleasantries = vocabulary.words("verbose-pleasantry");
    boolean commends = benefits.occurIn(prose) && Phrases.open(openers, prose);
    if ((!commends && !pleasantries.occurIn(prose))
        || prose.strip().endsWith(":")
        || Specifics.hasLiteral(PRODUCT.matcher(prose).replaceAll(" "))
        || Specifics.hasLink(sentence.text())) {
      return Optional.empty();
    }
    String rest = Phrases.blank(prose, benefits, openers, pleasantries);
    String message =
        commends
            ? "{} commends a rule and adds nothing to it."
            : "{} is a courtesy that tells an agent nothing.";
    boolean isBland = commends && !vocabulary.words("caveat").occurIn(prose);
    return Specifics.particularWords(PRODUCT.matcher(rest).replaceAll(" "), vocabulary).size()
            <= (isBland ? MAX_OWN_WORDS_OF_PRAISE : MAX_OWN_WORDS)
        ? Optional.of(
            INFO.at(file, sentence.span(), Quote.fill(message, sentence.text()))
                .withFix(DeletionFix.of(file, sentence)))
        : Optional.empty();
  }
}
