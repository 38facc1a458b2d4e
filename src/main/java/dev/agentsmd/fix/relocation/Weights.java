package dev.agentsmd.fix.relocation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;

/**
 * What each trait of a section counts for, in each question about it: a logistic regression, fitted
 * by {@code bin/train} to labelled sections of public repositories.
 *
 * @param byQuestion the log-odds that each trait adds to the answer "yes"
 */
record Weights(Map<String, Map<String, Double>> byQuestion) {
  /** Would its maintainer object if it left? */
  static final String STAYS = "stays";

  /** Do only a few tasks need it? */
  static final String GOES = "goes";

  static Weights shipped() {
    return Shipped.WEIGHTS;
  }

  double logOdds(String question, Map<String, Double> traits) {
    Map<String, Double> weights = byQuestion.getOrDefault(question, Map.of());
    double sum = 0;
    for (Map.Entry<String, Double> trait : traits.entrySet()) {
      Double weight = weights.get(trait.getKey());
      if (weight != null) {
        sum += trait.getValue() * weight;
      }
    }
    return sum;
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
