package dev.agentsmd.fix.relocation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * What each trait of a section counts for, in each question about it: a logistic regression, fitted
 * by {@code bin/train} to labelled sections of public repositories.
 */
final class Weights {
  /** Would its maintainer object if it left? */
  static final String STAYS = "stays";

  /** Do only a few tasks need it? */
  static final String GOES = "goes";

  private final Map<String, Map<String, Double>> byQuestion;
  private final List<String> questions;

  /** In the order of the questions, so that one look-up answers them all. */
  private final Map<String, double[]> byTrait = new HashMap<>();

  private Weights(Map<String, Map<String, Double>> byQuestion) {
    this.byQuestion = byQuestion;
    questions = List.copyOf(byQuestion.keySet());
    byQuestion.forEach(
        (question, weights) -> {
          int at = questions.indexOf(question);
          weights.forEach(
              (trait, weight) ->
                  byTrait.computeIfAbsent(trait, key -> new double[questions.size()])[at] = weight);
        });
  }

  static Weights shipped() {
    return Shipped.WEIGHTS;
  }

  /** The log-odds that each trait adds to the answer "yes". */
  Map<String, Map<String, Double>> byQuestion() {
    return byQuestion;
  }

  /** The log-odds of "yes" to each question. */
  ToDoubleFunction<String> logOdds(Map<String, Double> traits) {
    double[] sums = new double[questions.size()];
    traits.forEach(
        (trait, strength) -> {
          double[] weights = byTrait.get(trait);
          for (int at = 0; weights != null && at < sums.length; at++) {
            sums[at] += strength * weights[at];
          }
        });
    return question -> byQuestion.containsKey(question) ? sums[questions.indexOf(question)] : 0;
  }

  /** A line {@code [question]} stands over lines of a weight, a tab and a trait. */
  static Weights parse(String text) {
    Map<String, Map<String, Double>> byQuestion = new HashMap<>();
    Map<String, Double> weights = new HashMap<>();
    for (String line : text.lines().toList()) {
      int tab = line.indexOf('\t');
      if (line.startsWith("[")) {
        weights = new HashMap<>();
        byQuestion.put(line.substring(1, line.length() - 1), weights);
      } else if (tab > 0) {
        weights.put(line.substring(tab + 1), Double.valueOf(line.substring(0, tab)));
      }
    }
    return new Weights(byQuestion);
  }

  /** A holder, so that only a relocation reads the file. */
  private static final class Shipped {
    static final Weights WEIGHTS = read();

    private static Weights read() {
      try (InputStream file = requireNonNull(Weights.class.getResourceAsStream("weights.txt"))) {
        return parse(new String(file.readAllBytes(), UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
