package dev.agentsmd.rules.analysis;

import dev.agentsmd.document.Block;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads a measured test coverage. A round figure is more often a goal, and is left alone. */
final class CoverageFigure {
  private static final Pattern PERCENTAGE =
      Pattern.compile("(?<![\\w.,<>≤≥=~-]|[<>≤≥=] )(~?)([1-9]\\d)([.,]\\d\\d?)? ?%(?!\\+)");

  private CoverageFigure() {}

  static Optional<CountClaim> in(Token text, Block block) {
    Vocabulary vocabulary = block.vocabulary();
    return PERCENTAGE
        .matcher(text.text())
        .results()
        .filter(CoverageFigure::isMeasured)
        .findFirst()
        .filter(figure -> vocabulary.words("coverage").occurIn(text.text()))
        .filter(figure -> !vocabulary.words("count-limit").occurIn(text.text()))
        .filter(figure -> !vocabulary.words("standing-order").occurIn(text.text()))
        .map(
            figure -> {
              Token phrase = text.part(figure.start(), figure.end());
              return new CountClaim(
                  Long.parseLong(figure.group(2)), "", false, phrase.span(), phrase, text, block);
            });
  }

  private static boolean isMeasured(MatchResult figure) {
    return figure.group(3) != null || Integer.parseInt(figure.group(2)) % 5 != 0;
  }
}
