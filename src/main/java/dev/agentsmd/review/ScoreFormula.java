package dev.agentsmd.review;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The formula behind a file's marks: which findings count against each, and for how much. */
final class ScoreFormula {
  /** The share of a file's lines at which each further point is lost. */
  private static final double[] SHARES = {0.02, 0.06, 0.15, 0.30};

  /** One line must not be a tenth of a short file's score. */
  private static final int MIN_LINES = 60;

  private static final int POINTS_PER_DOUBLING = 4;

  /** A long file hides its point, buries its orders and cannot be kept in line, in that order. */
  private static final List<Score.Mark> WORN_BY_LENGTH =
      List.of(Score.Mark.CLARITY, Score.Mark.ACTIONABILITY, Score.Mark.CONSISTENCY);

  private ScoreFormula() {}

  static List<Score.Mark> marksOf(Finding finding, int budget) {
    if (isLength(finding)) {
      return WORN_BY_LENGTH.stream().filter(mark -> forLength(mark, finding, budget) > 0).toList();
    }
    return List.of(finding.rule().equals("stale-note") ? Score.Mark.FRESHNESS : markOf(finding));
  }

  private static Score.Mark markOf(Finding finding) {
    return switch (Catalogue.require(finding.rule()).question()) {
      case TRUTH -> Score.Mark.FRESHNESS;
      case TOKEN_VALUE, VERBOSITY, META_DESCRIPTION, PLACEMENT -> Score.Mark.CLARITY;
      case COMPLETENESS, LOADING -> Score.Mark.COMPLETENESS;
      case DUPLICATION, SCOPE -> Score.Mark.CONSISTENCY;
      case ACTIONABILITY, SAFETY -> Score.Mark.ACTIONABILITY;
    };
  }

  /** The points that some findings cost one mark. */
  static int cost(Score.Mark mark, List<Finding> findings, Source source, int budget) {
    List<Finding> faults = findings.stream().filter(finding -> !isLength(finding)).toList();
    int least = faults.stream().mapToInt(ScoreFormula::leastCost).max().orElse(0);
    double share = shareOf(faults, source);
    int forShare = (int) Arrays.stream(SHARES).filter(step -> share >= step).count();
    return Math.max(least, forShare)
        + findings.stream()
            .filter(ScoreFormula::isLength)
            .mapToInt(length -> forLength(mark, length, budget))
            .sum();
  }

  private static boolean isLength(Finding finding) {
    return finding.rule().equals("file-too-long");
  }

  private static int forLength(Score.Mark mark, Finding length, int budget) {
    double doublings = Math.log((double) length.size() / budget) / Math.log(2);
    int points = (int) Math.max(1, Math.ceil(POINTS_PER_DOUBLING * doublings));
    int marks = WORN_BY_LENGTH.size();
    return (points + marks - 1 - WORN_BY_LENGTH.indexOf(mark)) / marks;
  }

  private static int leastCost(Finding finding) {
    if (finding.severity() == Severity.ERROR) {
      return 2;
    }
    return finding.isErrorOrWarning() || finding.subject().isEmpty() ? 1 : 0;
  }

  /** A line with a warning counts twice. */
  private static double shareOf(List<Finding> findings, Source source) {
    BitSet affected = new BitSet();
    BitSet warned = new BitSet();
    for (Finding finding : findings) {
      for (Span span : extentOf(finding)) {
        affected.set(source.lineAt(span.start()), source.lastLineOf(span) + 1);
        if (finding.isErrorOrWarning()) {
          warned.set(source.lineAt(span.start()), source.lastLineOf(span) + 1);
        }
      }
    }
    return (double) (affected.cardinality() + warned.cardinality())
        / Math.max(MIN_LINES, source.lineCount());
  }

  /** A finding may stand on a heading or a first line, and its fix then shows all that is meant. */
  private static List<Span> extentOf(Finding finding) {
    List<Span> spans = new ArrayList<>(List.of(finding.span()));
    for (Step step : finding.fix().map(Fix::steps).orElse(List.of())) {
      if (step instanceof Step.Relocate move && move.path().equals(finding.path())) {
        spans.add(move.span());
      } else if (step instanceof Step.Edit edit && edit.path().equals(finding.path())) {
        spans.add(edit.replacement().span());
      }
    }
    return spans;
  }
}
