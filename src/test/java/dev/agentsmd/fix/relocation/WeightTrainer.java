package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.joining;

import de.bwaldvogel.liblinear.Feature;
import de.bwaldvogel.liblinear.FeatureNode;
import de.bwaldvogel.liblinear.Linear;
import de.bwaldvogel.liblinear.Model;
import de.bwaldvogel.liblinear.Parameter;
import de.bwaldvogel.liblinear.Problem;
import de.bwaldvogel.liblinear.SolverType;
import dev.agentsmd.document.Document;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Fits {@link Weights} to labelled sections. */
final class WeightTrainer {
  /** A word of fewer files is some project's own. */
  private static final int FEWEST_FILES = 5;

  private static final double LEAST_WEIGHT = 0.08;
  private static final double LEAST_WEIGHT_OF_A_KIND = 0.3;

  private final List<LabelledSection> sections;
  private final List<String> traits;
  private final Feature[][] rows;

  WeightTrainer(List<LabelledSection> sections) {
    this.sections = sections;
    Map<String, Set<String>> files = new TreeMap<>();
    for (LabelledSection section : sections) {
      section
          .traits()
          .keySet()
          .forEach(
              trait -> files.computeIfAbsent(trait, key -> new HashSet<>()).add(section.file()));
    }
    traits =
        files.keySet().stream().filter(trait -> files.get(trait).size() >= FEWEST_FILES).toList();
    rows = sections.stream().map(this::row).toArray(Feature[][]::new);
  }

  /**
   * Takes the labels, a folder that holds each labelled file under its blob's id, and the file to
   * write.
   */
  public static void main(String[] arguments) throws IOException {
    List<LabelledSection> sections = new ArrayList<>();
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      if (!line.startsWith("#")) {
        String[] row = line.split("\t");
        Document document = Document.parse(Files.readString(Path.of(arguments[1], row[2])));
        sections.addAll(LabelledSection.in(row[2], document, row[3]));
      }
    }
    Files.writeString(Path.of(arguments[2]), new WeightTrainer(sections).fit());
  }

  private Feature[] row(LabelledSection section) {
    return section.traits().entrySet().stream()
        .map(
            trait ->
                Map.entry(Collections.binarySearch(traits, trait.getKey()) + 1, trait.getValue()))
        .filter(trait -> trait.getKey() > 0)
        .sorted(Map.Entry.comparingByKey())
        .map(trait -> new FeatureNode(trait.getKey(), trait.getValue()))
        .toArray(Feature[]::new);
  }

  /** The text of {@code weights.txt}. */
  String fit() {
    Linear.disableDebugOutput();
    StringBuilder text = new StringBuilder("# Written by bin/train. Do not edit.\n");
    text.append(fit(Weights.STAYS, section -> section.need() == 'S', 0.7, LEAST_WEIGHT));
    text.append(fit(Weights.GOES, section -> section.need() == 'G', 0.5, LEAST_WEIGHT));
    for (Subject subject : Subject.values()) {
      text.append(
          fit(
              subject.question(),
              section -> section.subject() == subject,
              2,
              LEAST_WEIGHT_OF_A_KIND));
    }
    return text.toString();
  }

  private String fit(
      String question, Predicate<LabelledSection> isYes, double cost, double leastWeight) {
    Problem problem = new Problem();
    problem.l = rows.length;
    problem.n = traits.size();
    problem.x = rows;
    problem.y = sections.stream().mapToDouble(section -> isYes.test(section) ? 1 : -1).toArray();
    problem.bias = -1;
    Model model = Linear.train(problem, new Parameter(SolverType.L2R_LR, cost, 0.001));
    double[] weights = model.getFeatureWeights();
    return IntStream.range(0, traits.size())
        .filter(at -> Math.abs(weights[at]) >= (traits.get(at).contains(":") ? leastWeight : 0.01))
        .boxed()
        .sorted(comparingDouble(at -> -weights[at]))
        .map(at -> String.format(Locale.ROOT, "%.2f\t%s\n", weights[at], traits.get(at)))
        .collect(joining("", "\n[" + question + "]\n", ""));
  }
}
