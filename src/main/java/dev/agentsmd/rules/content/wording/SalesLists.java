package dev.agentsmd.rules.content.wording;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PassageRuns;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.rules.content.removal.DeletionFix;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds lists of benefits, features and use cases, which are written to win a reader over. */
@API(status = INTERNAL)
public final class SalesLists {
  private static final int MIN_ITEMS = 3;
  private static final int MAX_TITLE_LENGTH = 50;
  private static final String MESSAGE =
      "The {} items under {} sell the work and do not say how to do it. They belong in a README.";

  private SalesLists() {}

  public static Stream<Finding> in(InstructionFile file, RuleInfo info) {
    Document document = file.document();
    return PassageRuns.in(document).stream()
        .filter(list -> list.size() >= MIN_ITEMS && sells(list, document))
        .map(
            list ->
                info.at(
                        file,
                        PassageRuns.spanOf(list),
                        Quote.fill(MESSAGE, list.size(), titleOf(list)))
                    .withFix(DeletionFix.of(file, list)));
  }

  private static boolean sells(List<Passage> list, Document document) {
    Vocabulary vocabulary = document.vocabulary();
    String title = titleOf(list);
    if (title.length() > MAX_TITLE_LENGTH || list.get(0).isQuoted()) {
      return false;
    }
    boolean isPitch =
        vocabulary.words("verbose-pitch").occurIn(title) || listsGains(list, title, vocabulary);
    // Under a mere lead-in, "Features:" describes one component, and usually with facts.
    boolean isFeatureSection =
        list.get(0).lead().isEmpty() && Phrases.fill(vocabulary.words("verbose-features"), title);
    if (!isPitch && !isFeatureSection) {
      return false;
    }
    long facts =
        list.stream()
            .filter(
                item ->
                    Specifics.hasLink(item.text())
                        || (isPitch ? !item.codes().isEmpty() : Specifics.hasLiteral(item.prose())))
            .count();
    return (isPitch ? 3 : 4) * facts <= list.size()
        && list.stream()
            .noneMatch(
                item ->
                    PassageRuns.introducesMore(document, item)
                        || vocabulary.words("order-modal").occurIn(item.prose()));
  }

  /** Under "This ensures:", or any lead-in, items that say what gets better. */
  private static boolean listsGains(List<Passage> list, String title, Vocabulary vocabulary) {
    if (list.get(0).lead().isEmpty()) {
      return false;
    }
    Words gains = vocabulary.words("verbose-gain");
    Words benefits = vocabulary.words("verbose-benefit");
    boolean commends = Phrases.open(vocabulary.words("verbose-justification"), title);
    long gainful =
        list.stream()
            .map(Passage::prose)
            .filter(item -> gains.occurIn(item) || (commends && benefits.occurIn(item)))
            .count();
    return (commends ? 3 * gainful : 3 * gainful / 2) >= list.size();
  }

  private static String titleOf(List<Passage> list) {
    Passage first = list.get(0);
    return first.lead().map(Passage::closingProse).orElse(first.section().title()).strip();
  }
}
