package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Words;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Flags notes that were about one moment: expired "temporary" ones, logs, and "Last updated" lines.
 */
final class StaleNote implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("stale-note", Severity.WARNING, Question.TOKEN_VALUE);
  private static final int MAX_AGE_DAYS = 90;
  private static final int MIN_ENTRIES = 3;
  private static final Words PASSING =
      Words.of(
          """
          temp, temporary, temporarily, we are, is being, are being, for now, currently
          current status, current sprint, current focus, current state, current work
          current priority, current priorities, this week, this sprint, in progress, right now
          at the moment""");
  private static final Words NOT_THE_NOTES_DATE =
      Words.of(
          "since, version, e g, example, format, api, spec, released, revision, protocol, edition");
  private static final Words LOG_TITLE =
      Words.of(
          """
          changelog, change log, recent changes, recent updates, recent work, progress
          session log, session notes, work log, journal, history, status updates, updates
          completed, log""");
  private static final Pattern DEADLINE = Pattern.compile("(?<=\\w )until (?:\\w+ ){0,2}20\\d\\d");
  private static final Words PAST = Words.of("was, were, had, used, did, lived, ran, stayed, went");
  private static final Pattern LAST_UPDATED =
      Pattern.compile("(?i)\\W{0,4}last (?:updated|modified|reviewed|revised)\\b");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    List<Section> logs =
        file.document().sections().stream()
            .filter(
                section ->
                    isLog(section, file)
                        && section.trail().stream().skip(1).noneMatch(outer -> isLog(outer, file)))
            .toList();
    Stream<Finding> notes =
        file.document().passages().stream()
            .filter(
                passage ->
                    passage.text().contains("20")
                        && Sorted.at(logs, Section::span, passage.span().start()).isEmpty())
            .flatMap(passage -> passage.sentences().stream())
            .flatMap(sentence -> note(sentence, file, workspace.today()).stream());
    return Stream.concat(notes, logs.stream().map(log -> ofLog(log, file)));
  }

  private static boolean isLog(Section section, InstructionFile file) {
    return section.level() > 1
        && LOG_TITLE.occurIn(section.title())
        && file.document().passagesIn(section.span()).stream()
                .filter(StaleNote::opensWithADate)
                .count()
            >= MIN_ENTRIES;
  }

  private static boolean opensWithADate(Passage passage) {
    String prose = passage.prose();
    return Dates.latestIn(prose.substring(0, Math.min(80, prose.length()))).isPresent();
  }

  private static Finding ofLog(Section log, InstructionFile file) {
    Step move = new Step.Relocate(file.path(), log.span(), new Step.InDocument());
    return INFO.at(
            file,
            log,
            Quote.fill(
                "{} is a log of past work, and it loads with the instructions.", log.title()))
        .withFix(Fix.safe("Move it to a document", move));
  }

  private static Optional<Finding> note(Sentence sentence, InstructionFile file, LocalDate today) {
    String prose = sentence.prose();
    Optional<LocalDate> date = Dates.latestIn(prose);
    if (date.isPresent() && LAST_UPDATED.matcher(prose).lookingAt()) {
      String message = "Git knows when this file changed, and a date kept by hand falls behind.";
      return Optional.of(INFO.at(file, sentence.span(), message).withSeverity(Severity.NOTE));
    }
    return date.filter(day -> day.plusDays(MAX_AGE_DAYS).isBefore(today) && isAboutTheMoment(prose))
        .map(day -> Quote.fill("{} is about the moment, and is over 90 days old.", sentence.text()))
        .map(message -> INFO.at(file, sentence.span(), message));
  }

  private static boolean isAboutTheMoment(String prose) {
    boolean hasADeadline = DEADLINE.matcher(prose).find() && !PAST.occurIn(prose);
    return prose.length() < 250
        && (PASSING.occurIn(prose) || hasADeadline)
        && !NOT_THE_NOTES_DATE.occurIn(prose);
  }
}
