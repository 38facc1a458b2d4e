package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.partitioningBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.CountClaim;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.rules.content.staleness.Recount;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a count of things in the repository, which the next commit makes wrong. */
final class VolatileCount implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("volatile-count", Severity.NOTE, Question.TRUTH);
  private static final String MESSAGE =
      "{} will soon be wrong, and an agent does not need the number.";
  private static final int MAX_SHOWN = 4;
  private static final int MAX_OTHER_WORDS = 4;
  private static final Pattern ASIDE = Pattern.compile(" ?[(（][^()（）]{1,40}[)）]");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    List<CountClaim> counts = CountClaim.in(file.document(), workspace.tree());
    List<Finding> refuted = new ArrayList<>();
    List<CountClaim> others = new ArrayList<>();
    for (CountClaim count : counts.subList(0, Math.min(counts.size(), MAX_FINDINGS))) {
      Recount.refuting(count, file, workspace.tree())
          .ifPresentOrElse(
              actual -> refuted.add(refuted(count, actual, file)), () -> others.add(count));
    }
    return Stream.concat(refuted.stream(), notes(others, file));
  }

  private static Finding refuted(CountClaim count, Recount actual, InstructionFile file) {
    String message =
        Quote.fill("This says {}, but {} holds ", count.phrase().text(), actual.folder() + "/")
            + Quote.number(actual.number())
            + ".";
    return INFO.at(file, count.phrase().span(), message)
        .withSeverity(Severity.WARNING)
        .withFix(finding(List.of(count), file).fix());
  }

  private static Stream<Finding> notes(List<CountClaim> counts, InstructionFile file) {
    return counts.stream()
        .collect(partitioningBy(count -> count.block() instanceof CodeBlock))
        .values()
        .stream()
        .flatMap(alike -> Adjacency.of(file.source(), alike, VolatileCount::place).stream())
        .map(run -> finding(run, file));
  }

  /** All the counts in one drawn tree are one fault. */
  private static Span place(CountClaim count) {
    return count.block() instanceof CodeBlock ? count.block().span() : count.phrase().span();
  }

  private static Finding finding(List<CountClaim> run, InstructionFile file) {
    List<String> shown =
        run.stream().map(count -> count.phrase().text()).distinct().limit(MAX_SHOWN).toList();
    List<Step> steps =
        run.stream()
            .collect(groupingBy(CountClaim::within, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .flatMap(counts -> deletions(counts, file))
            .toList();
    return INFO.at(
            file, Adjacency.span(run, count -> count.phrase().span()), Quote.fill(MESSAGE, shown))
        .withSubject(shown.get(0))
        .withFix(
            Optional.of(new Fix(false, "Leave the count out", steps))
                .filter(fix -> !steps.isEmpty()));
  }

  /** The brackets that hold the counts of one sentence, else the sentence if it says no more. */
  private static Stream<Step> deletions(List<CountClaim> counts, InstructionFile file) {
    CountClaim first = counts.get(0);
    Words nouns =
        Words.of(
            counts.stream()
                .map(count -> count.phrase().text().replaceAll("[\\d,.~+]", ""))
                .collect(joining(",")));
    List<Step> asides =
        first.within().matches(ASIDE).stream()
            .filter(
                aside -> counts.stream().anyMatch(count -> aside.span().contains(count.figure())))
            .filter(
                aside ->
                    saysNoMore(aside.text(), nouns, 1)
                        && file.source().text(aside.span()).equals(aside.text()))
            .<Step>map(aside -> Step.edit(file, aside.span(), ""))
            .toList();
    if (asides.isEmpty()
        && first.block() instanceof Passage passage
        && saysNoMore(first.within().text(), nouns, MAX_OTHER_WORDS)) {
      return TextDeletion.of(file, passage.sentenceAt(first.figure().start())).stream();
    }
    return asides.isEmpty()
        ? counts.stream().flatMap(count -> figureAlone(count, file).stream())
        : asides.stream();
  }

  private static boolean saysNoMore(String text, Words counted, int words) {
    return text.indexOf(Passage.CODE) < 0 && Phrasing.size(text, counted) <= words;
  }

  /** "Holds 30 commands for the shell" still reads without its number. */
  private static Optional<Step> figureAlone(CountClaim count, InstructionFile file) {
    Span figure = count.figure();
    String rest = file.source().text(new Span(figure.end(), count.phrase().span().end()));
    boolean reads =
        rest.matches(" [\\p{IsLatin}\\d -]+")
            && !count.block().vocabulary().words("code-lines").occurIn(rest);
    return reads
        ? Optional.of(Step.edit(file, new Span(figure.start(), figure.end() + 1), ""))
        : Optional.empty();
  }
}
