package dev.agentsmd.fix.relocation;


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
  private final Traits traits;
  private final Weights weights;
  private final Map<Section, ToDoubleFunction<String>> answers = new HashMap<>();

  SectionOdds(Document document, Weights weights) {
    this.weights = weights;
    facts = new SectionFacts(document);
    traits = new Traits(facts);
  }

  /** By the shipped weights. It stays with the document, which may be planned several times. */
  static SectionOdds of(Document document) {
    return document.get(SHIPPED);
  }

  SectionFacts facts() {
    return facts;
  }

  double logOdds(String question, Section section) {
    return answersFor(section).applyAsDouble(question);
  }

  void weighAll() {
    facts.document().sections().forEach(this::answersFor);
  }

  private ToDoubleFunction<String> answersFor(Section section) {
    return answers.computeIfAbsent(section, key -> weights.logOdds(traits.of(key)));
  }
}
