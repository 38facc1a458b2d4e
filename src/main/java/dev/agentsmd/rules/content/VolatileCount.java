package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a count of tests, files or rows, which the next commit makes wrong. */
final class VolatileCount implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("volatile-count", Severity.NOTE, Question.TRUTH);
  private static final String MESSAGE =
      "{} will soon be wrong, and an agent does not need the number.";
  private static final Pattern COUNT =
      Pattern.compile(
          "(?<![\\w.,~#<>≤≥/–-]|[<>≤≥–-] )(?:\\d{1,3}(?:,\\d{3})+|\\d{2,6}) "
              + "(?:(?:unit|integration|e2e|passing|test|source|total) )?"
              + "(?:tests|test cases|test suites|files|rows|components|migrations|endpoints"
              + "|lines of code)\\b");

  /** With one of these the number is a limit, an estimate or a story. */
  private static final Words NO_COUNT =
      Words.of(
          """
          under, over, below, above, than, max, maximum, most, least, limit, limits, up to
          exceed, exceeds, about, around, roughly, approximately, if, when, e g, example, per
          batch, first, last, only, was, were, had, cap, capped, within, takes, keep, every
          allow, allows, allowed, budget, quota""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return file.document().passages().stream()
        .filter(
            passage ->
                Stream.of(
                            "test",
                            "files",
                            "rows",
                            "lines of",
                            "components",
                            "migrations",
                            "endpoints")
                        .anyMatch(passage.prose()::contains)
                    && !passage.isQuoted())
        .flatMap(passage -> passage.sentences().stream())
        .flatMap(sentence -> countIn(sentence).stream())
        .map(count -> INFO.at(file, count.span(), Quote.fill(MESSAGE, count.text())));
  }

  private static Optional<Token> countIn(Sentence sentence) {
    boolean isNoClaim = sentence.text().contains("\"") || sentence.text().endsWith("?");
    return new Token(sentence.prose(), sentence.span())
        .matches(COUNT).stream()
            .findFirst()
            .filter(count -> !isNoClaim && !NO_COUNT.occurIn(sentence.prose()));
  }
}
