package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.document.Document;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WeightsTest {
  private static final String RULES =
      "## Manners\n\n- Never sell a ticket twice.\n- Ask before you change a fare.\n\n";
  private static final String TABLE =
      "## Quays\n\n| Quay | Depth |\n|---|---|\n| North | 9 |\n| South | 7 |\n";

  @Test
  void trainingLearnsWhatTheLabelsTellApart() {
    Document document = Document.parse("# Ferries\n\n" + RULES + TABLE);
    List<LabelledSection> sections =
        IntStream.range(0, 8)
            .boxed()
            .flatMap(n -> LabelledSection.in("file " + n, document, "3So 8Gp").stream())
            .toList();
    Weights weights = Weights.parse(new WeightTrainer(sections).fit());

    assertThat(weights.logOdds(sections.get(0).traits()).applyAsDouble(Weights.STAYS)).isPositive();
    assertThat(weights.logOdds(sections.get(1).traits()).applyAsDouble(Weights.STAYS)).isNegative();
    assertThat(
            weights.logOdds(sections.get(1).traits()).applyAsDouble(Subject.REFERENCE.question()))
        .isPositive();
  }

  @Test
  void theShippedWeightsKnowTheTraitsThatSectionsHaveToday() {
    Document document = Document.parse("# Ferries\n\n" + RULES + TABLE);
    Traits traits = new Traits(new SectionFacts(document));
    Set<String> weighed =
        Weights.shipped().byQuestion().values().stream()
            .flatMap(weights -> weights.keySet().stream())
            .collect(toSet());

    assertThat(
            document.sections().stream()
                .flatMap(section -> traits.of(section).keySet().stream())
                .filter(trait -> !trait.contains(":")))
        .as("traits without a weight; run bin/train")
        .allMatch(weighed::contains);
    assertThat(Weights.shipped().byQuestion())
        .containsKeys(Stream.of(Subject.values()).map(Subject::question).toArray(String[]::new));
  }
}
