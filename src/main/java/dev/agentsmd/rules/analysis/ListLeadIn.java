package dev.agentsmd.rules.analysis;

import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.stream.Stream;

/** What the lead-in or heading of a list does to its items. */
enum ListLeadIn {
  NEUTRAL,
  /** It says "Never:" and no more. */
  FORBIDS,
  /** It has a denial among other words, as "Dos and don'ts" has. */
  UNCLEAR;

  static ListLeadIn of(Passage passage) {
    if (passage.kind() != Passage.Kind.ITEM) {
      return NEUTRAL;
    }
    ListLeadIn ofTheLead =
        passage.lead().map(lead -> of(lead.closingProse(), passage.vocabulary())).orElse(NEUTRAL);
    if (ofTheLead != NEUTRAL) {
      return ofTheLead;
    }
    ListLeadIn ofTheHeading = of(passage.section().title(), passage.vocabulary());
    return ofTheHeading == FORBIDS && passage.lead().isPresent() ? UNCLEAR : ofTheHeading;
  }

  private static ListLeadIn of(String text, Vocabulary vocabulary) {
    if (!vocabulary.words("repeat-negators").occurIn(text)) {
      return NEUTRAL;
    }
    boolean isBare =
        AssertionReader.read(text, List.of(), vocabulary).stream()
            .allMatch(each -> each.terms().isEmpty() && each.condition().isEmpty());
    return isBare && text.indexOf('/') < 0 && text.indexOf('&') < 0 ? FORBIDS : UNCLEAR;
  }

  /** What a sentence asserts, once this is taken into account. */
  List<Assertion> read(Sentence sentence) {
    List<Assertion> own = AssertionReader.read(sentence);
    boolean isFirst = sentence.span().start() == sentence.passage().span().start();
    return this == FORBIDS && isFirst
        ? Stream.concat(Stream.of(own.get(0).denied()), own.stream().skip(1)).toList()
        : own;
  }
}
