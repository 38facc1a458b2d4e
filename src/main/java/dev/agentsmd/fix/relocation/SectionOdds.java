package dev.agentsmd.fix.relocation;

import static java.util.Objects.requireNonNull;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import java.util.HashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** What some weights make of each section of one document. The traits, being many, are not kept. */
final class SectionOdds {
  private static final Document.Analysis<SectionOdds> SHIPPED =
      new Document.Analysis<>(document -> new SectionOdds(document, Weights.shipped()));

  private final SectionFacts facts;

  private final Map<Section, ToDoubleFunction<String>> answers = new HashMap<>();

  SectionOdds(Document document, Weights weights) {

    facts = new SectionFacts(document);
    Traits traits = new Traits(facts);
    SectionFacts.withDescendants(document.root())
        .forEach(section -> answers.put(section, weights.logOdds(traits.of(section))));
  }

  /** By the shipped weights. It stays with the document, which may be planned several times. */
  static SectionOdds of(Document document) {
    return document.get(SHIPPED);
  }

  SectionFacts facts() {
    return facts;
  }

  double logOdds(String question, Section section) {
    return requireNonNull(answers.get(section)).applyAsDouble(question);
  }
}
