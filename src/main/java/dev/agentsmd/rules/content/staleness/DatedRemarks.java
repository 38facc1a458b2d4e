package dev.agentsmd.rules.content.staleness;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.analysis.Dates;
import dev.agentsmd.rules.content.removal.DeletionFix;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the single sentences and headings that were true on the day they were written. */
@API(status = INTERNAL)
public final class DatedRemarks {
  private static final int MAX_AGE_DAYS = 90;
  private static final int MAX_LENGTH = 250;
  private static final int MAX_STAMP_WORDS = 5;
  private static final Pattern ASIDE = Pattern.compile(" ?[(（][^()（）]{1,30}[)）]");

  private final InstructionFile file;
  private final LocalDate today;
  private final RuleInfo info;
  private final Vocabulary vocabulary;

  public DatedRemarks(InstructionFile file, LocalDate today, RuleInfo info) {
    this.file = file;
    this.today = today;
    this.info = info;
    vocabulary = file.document().vocabulary();
  }

  public Stream<Finding> findings() {
    return file.document().passages().stream()
        .flatMap(passage -> passage.sentences().stream())
        .flatMap(sentence -> dated(sentence).or(() -> novelty(sentence)).stream());
  }

  private Optional<Finding> dated(Sentence sentence) {
    String prose = sentence.prose();
    Optional<LocalDate> date = Dates.latestIn(prose, vocabulary);
    if (date.isEmpty()) {
      return Optional.empty();
    }
    Words updated = vocabulary.words("last-updated");
    if (Phrasing.opensWith(updated, prose) && sentence.passage().kind() != Passage.Kind.HEADING) {
      String message = "Git knows when this file changed, and a date kept by hand falls behind.";
      return Optional.of(
          info.at(file, sentence.span(), message)
              .withSeverity(Severity.NOTE)
              .withFix(
                  DeletionFix.of(file, sentence)
                      .filter(fix -> Phrasing.size(prose, updated) <= MAX_STAMP_WORDS)));
    }
    if (!date.get().plusDays(MAX_AGE_DAYS).isBefore(today) || !isAboutTheMoment(prose)) {
      return Optional.empty();
    }
    // What was "current" may be so still, and only lack a new date.
    boolean hasExpired = vocabulary.words("short-lived").occurIn(prose) || hasADeadline(prose);
    return Optional.of(
        info.at(
                file,
                sentence.span(),
                Quote.fill("{} is about the moment, and is over 90 days old.", sentence.text()))
            .withSeverity(hasExpired ? Severity.WARNING : Severity.NOTE)
            .withFix(DeletionFix.of(file, sentence)));
  }

  private boolean isAboutTheMoment(String prose) {
    return prose.length() < MAX_LENGTH
        && !vocabulary.words("other-date").occurIn(prose)
        && (vocabulary.words("short-lived").occurIn(prose)
            || vocabulary.words("at-present").occurIn(prose)
            || hasADeadline(prose));
  }

  private boolean hasADeadline(String prose) {
    String before = Phrasing.before(vocabulary.words("deadline"), prose);
    String limit = prose.substring(before.length(), Math.min(prose.length(), before.length() + 28));
    return !before.isBlank()
        && Dates.latestIn(limit, vocabulary).isPresent()
        && !vocabulary.words("bygone").occurIn(prose);
  }

  /** "(NEW)" and "(new in v2.1)". A plain "(new)" tells the new thing from an old one. */
  private Optional<Finding> novelty(Sentence sentence) {
    Words isNew = vocabulary.words("novelty");
    return new Token(sentence.prose(), sentence.span())
        .matches(ASIDE).stream()
            .filter(
                aside ->
                    Phrasing.opensWith(isNew, aside.text())
                        || isNew.signs().stream().anyMatch(aside.text()::contains))
            .filter(
                aside ->
                    aside.text().matches(".*(?:\\d\\.\\d|\\p{Lu}{3}|!).*")
                        && aside.text().indexOf(Passage.CODE) < 0
                        && Phrasing.size(aside.text().replaceAll("\\bv(?=\\d)", ""), isNew) == 0)
            .findFirst()
            .map(
                aside ->
                    info.at(
                            file,
                            aside.strip().span(),
                            Quote.fill(
                                "{} means nothing to an agent, which never knew the old state.",
                                aside.text()))
                        .withSeverity(Severity.NOTE)
                        .withFix(
                            Optional.of(
                                    Fix.choice(
                                        "Delete the remark", Step.edit(file, aside.span(), "")))
                                .filter(
                                    fix ->
                                        sentence.passage().kind() != Passage.Kind.HEADING
                                            && file.source()
                                                .text(aside.span())
                                                .equals(aside.text()))));
  }
}
