package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PassageRuns;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Step;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Deletes text and leaves sound Markdown behind. */
@API(status = INTERNAL)
public final class TextDeletion {
  private static final Pattern NUMBERED = Pattern.compile(" *+\\d++[.)] ");
  private static final Pattern MARKER = Pattern.compile("[ >]*+(?:(?:[-*+]|\\d++[.)]) ++)?");
  private static final Pattern NOTHING = Pattern.compile("[\\s-]*+");
  private static final Pattern LEAD_IN = Pattern.compile("(?s).*[:：][*_]*+|\\*\\*[^*]++\\*\\*");

  private TextDeletion() {}

  /** Empty where other text hangs on the sentence, or a numbered list would get a hole. */
  public static Optional<Step> of(InstructionFile file, Sentence sentence) {
    List<Sentence> all = sentence.passage().sentences();
    if (all.size() == 1) {
      return ofPassages(file, List.of(sentence.passage()));
    }
    int index = all.indexOf(sentence);
    Span span =
        index == 0
            ? new Span(sentence.span().start(), all.get(1).span().start())
            : new Span(all.get(index - 1).span().end(), sentence.span().end());
    boolean holdsMarkup = file.source().text(span).chars().anyMatch(c -> "*_[]<>".indexOf(c) >= 0);
    return holdsMarkup ? Optional.empty() : Optional.of(Step.edit(file, span, ""));
  }

  /**
   * Deletes passages that follow one another, with the lead-in and the headings that would be left
   * with nothing under them. Empty where other text hangs on the passages, a numbered list would
   * get a hole, or a link leads to such a heading.
   */
  public static Optional<Step> ofPassages(InstructionFile file, List<Passage> run) {
    Passage first = run.get(0);
    Span span = PassageRuns.spanOf(run);
    if (!run.stream().allMatch(Passage::standsAlone) && !canGo(file, run)) {
      return Optional.empty();
    }
    Optional<Block> next = PassageRuns.blockAfter(file.document(), span);
    for (Passage lead : first.leads()) {
      boolean leadsMore = next.filter(block -> block.leads().contains(lead)).isPresent();
      if (leadsMore || !isBareLeadIn(file, lead, span)) {
        break;
      }
      span = new Span(lead.span().start(), span.end());
    }
    Span lines = file.source().wholeLines(span);
    for (Section section : first.section().trail()) {
      if (section.level() == 1 || !isAllOf(section, lines, file)) {
        break;
      }
      if (isLinkedTo(section, file)) {
        return Optional.empty();
      }
      lines = section.span();
    }
    return Optional.of(ofLines(file, lines));
  }

  /** The end of a numbered list can, and so can a quotation that is one paragraph. */
  private static boolean canGo(InstructionFile file, List<Passage> run) {
    Passage first = run.get(0);
    Passage last = run.get(run.size() - 1);
    String text = file.source().text();
    Span lines = file.source().wholeLines(PassageRuns.spanOf(run));
    boolean endsItsBlock =
        Sorted.at(file.document().topLevelBlocks(), span -> span, first.span().start())
            .filter(block -> block.end() <= lines.end())
            .filter(block -> !first.isQuoted() || block.start() >= lines.start())
            .isPresent();
    Matcher numbered = NUMBERED.matcher(text).region(lines.start(), lines.end());
    return endsItsBlock
        && (first.isQuoted() || numbered.lookingAt())
        && MARKER.matcher(text).region(lines.start(), first.span().start()).matches()
        && !PassageRuns.introducesMore(file.document(), last);
  }

  /** Whether a passage only announces the span that directly follows it. */
  private static boolean isBareLeadIn(InstructionFile file, Passage lead, Span span) {
    return lead.sentences().size() == 1
        && LEAD_IN.matcher(lead.text()).matches()
        && !(lead.kind() == Passage.Kind.ITEM && file.document().isInStep(lead.span()))
        && isEmpty(file, lead.span().end(), file.source().wholeLines(span).start());
  }

  private static boolean isAllOf(Section section, Span lines, InstructionFile file) {
    return isEmpty(file, section.heading().end(), lines.start())
        && isEmpty(file, lines.end(), section.span().end());
  }

  private static boolean isEmpty(InstructionFile file, int from, int to) {
    return from >= to || NOTHING.matcher(file.source().text()).region(from, to).matches();
  }

  private static boolean isLinkedTo(Section section, InstructionFile file) {
    List<String> title = Words.split(section.title());
    return file.document().links().stream()
        .map(link -> link.destination().text())
        .anyMatch(target -> target.startsWith("#") && Words.split(target).equals(title));
  }

  /** Deletes whole lines, and the blank line after them if one also stands before. */
  public static Step ofLines(InstructionFile file, Span span) {
    String text = file.source().text();
    Span lines = file.source().wholeLines(span);
    boolean blankBefore = lines.start() == 0 || text.startsWith("\n\n", lines.start() - 2);
    if (blankBefore && text.startsWith("\n", lines.end())) {
      return Step.edit(file, new Span(lines.start(), lines.end() + 1), "");
    }
    return Step.edit(file, lines, "");
  }
}
