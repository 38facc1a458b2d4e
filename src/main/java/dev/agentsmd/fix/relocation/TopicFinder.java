package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Procedure;
import dev.agentsmd.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the whole sections that are best moved. All is counted in lines: a move gains the lines
 * that few tasks need, and costs a pointer and the chance that every task needs what left.
 */
final class TopicFinder {
  /** A shorter section would save less than its pointer costs the reader. */
  private static final int MIN_LINES = 5;

  /** A numbered section leaves its heading and a pointer behind. */
  private static final int MIN_NUMBERED_LINES = 15;

  /** What it costs to lose text that every task needs, however short, and for each of its lines. */
  private static final double LOSS = 30;

  private static final double LOSS_PER_LINE = 0.5;

  private static final double CHAPTER_CUT = 2;

  /** A chapter in two places is no longer read as one. */
  private static final double SUBSECTION_CUT = 4;

  /** A rule behind a pointer is missed more easily than a description is. */
  private static final double RULES_CUT = 10;

  /** More so if its heading names no subject by which a task could know that it applies. */
  private static final double GENERAL_RULES_CUT = 30;

  /** No gain is worth text that is this likely to be needed for every task. */
  private static final double TOO_LIKELY = 0.8;

  private record Choice(List<Piece> pieces, double gain) {
    static final Choice NOTHING = new Choice(List.of(), 0);

    static Choice all(List<Choice> choices) {
      return new Choice(
          choices.stream().flatMap(choice -> choice.pieces().stream()).toList(),
          choices.stream().mapToDouble(Choice::gain).sum());
    }

    Choice less(double cost) {
      return new Choice(pieces, gain - cost);
    }

    Choice orBetter(Choice other) {
      return other.gain > gain ? other : this;
    }
  }

  /** A section that may leave, with what that gains while the file is within its budget. */
  private record Candidate(Piece piece, int lines, double gain) {
    Choice under(double pressure) {
      return new Choice(List.of(piece), gain + pressure * lines);
    }
  }

  private final InstructionFile file;
  private final NeedJudge judge;
  private final SectionFacts facts;
  private final PinnedLines pinned;
  private final CrossReferences references;
  private final Set<Section> procedures;
  private final Map<Section, Optional<Candidate>> candidates = new HashMap<>();

  TopicFinder(InstructionFile file, Workspace workspace, NeedJudge judge) {
    this.file = file;
    this.judge = judge;
    facts = judge.facts();
    pinned = new PinnedLines(file, workspace);
    references = new CrossReferences(file.document());
    procedures = Procedure.in(file.document()).stream().map(Procedure::section).collect(toSet());
  }

  /**
   * In the order of the text.
   *
   * @param pressure what each moved line gains besides, because the file is too long
   */
  List<Piece> topics(double pressure) {
    return below(Headings.titleOf(file.document()), pressure).pieces();
  }

  private Choice below(Section outer, double pressure) {
    List<Section> parts =
        outer.children().stream()
            .filter(section -> !isAnnounced(section) && !isStep(section, outer))
            .toList();
    double cut = isContainer(outer) ? CHAPTER_CUT : SUBSECTION_CUT;
    Choice apart =
        Choice.all(
            parts.stream()
                .map(
                    part ->
                        below(part, pressure)
                            .orBetter(
                                whole(part, pressure).less(facts.isLog(part) ? CHAPTER_CUT : cut)))
                .toList());
    return isContainer(outer) ? apart : apart.orBetter(allButTheOpening(parts, pressure).less(cut));
  }

  /** A chapter's first parts are often its everyday ones, and the rest are then one topic. */
  private Choice allButTheOpening(List<Section> parts, double pressure) {
    int start = parts.size();
    int bestStart = start;
    double gain = 0;
    double bestGain = 0;
    while (start > 0 && candidate(parts.get(start - 1)).isPresent()) {
      gain += whole(parts.get(--start), pressure).gain();
      if (gain > bestGain) {
        bestGain = gain;
        bestStart = start;
      }
    }
    return Choice.all(
        parts.subList(bestStart, parts.size()).stream()
            .map(part -> whole(part, pressure))
            .toList());
  }

  private Choice whole(Section section, double pressure) {
    return candidate(section).map(found -> found.under(pressure)).orElse(Choice.NOTHING);
  }

  /** The file itself, or a first-level heading over chapters. */
  private boolean isContainer(Section section) {
    return section.level() <= 1 || section.equals(Headings.titleOf(file.document()));
  }

  /**
   * "Follow these steps:" needs the section that follows it. A title may announce the whole file.
   */
  private boolean isAnnounced(Section section) {
    String text = file.source().text();
    int last = section.span().start() - 1;
    while (last >= 0 && Character.isWhitespace(text.charAt(last))) {
      last--;
    }
    return last >= 0
        && (text.charAt(last) == ':' || text.charAt(last) == '：')
        && !Headings.titleOf(file.document()).introduction().contains(last);
  }

  /** Half a procedure is of no use on either page. */
  private boolean isStep(Section section, Section outer) {
    return (Procedure.isStage(section) && !facts.isLog(section))
        || (procedures.contains(outer) && Headings.isNumbered(section));
  }

  private Optional<Candidate> candidate(Section section) {
    return candidates.computeIfAbsent(section, this::weigh);
  }

  private Optional<Candidate> weigh(Section section) {
    Span span = pinned.withoutToolText(section.span());
    int least = Headings.isNumbered(section) ? MIN_NUMBERED_LINES : MIN_LINES;
    if (span.length() == 0
        || file.source().linesIn(span) < least
        || pinned.touches(span)
        || references.cross(span)
        || hasNoOccasion(section)) {
      return Optional.empty();
    }
    List<Section> parts =
        SectionFacts.withDescendants(section)
            .filter(part -> span.contains(part.span().start()))
            .filter(facts::hasText)
            .toList();
    if (parts.isEmpty()
        || parts.stream().anyMatch(part -> judge.needOf(part).everyTask() > TOO_LIKELY)) {
      return Optional.empty();
    }
    double cut = facts.scopeOf(section).isGeneral() ? GENERAL_RULES_CUT : RULES_CUT;
    double gain = parts.stream().mapToDouble(this::gainOf).sum() - cut * shareOfRules(section);
    Piece piece = new Piece(section, List.of(span), reasonFor(section, gain));
    return Optional.of(new Candidate(piece, file.source().linesIn(span), gain));
  }

  /** A sample in a chapter of rules is one of them. */
  private double shareOfRules(Section section) {
    return facts.isLog(section)
        ? 0
        : Headings.trail(section, file.document()).stream()
            .limit(2)
            .mapToDouble(each -> judge.subjectsOf(List.of(each)).shareOf(Subject.RULES))
            .max()
            .orElse(0);
  }

  private double gainOf(Section part) {
    Need need = judge.needOf(part);
    int lines = file.source().linesIn(facts.ownText(part));
    return need.fewTasks() * lines - need.everyTask() * (LOSS + LOSS_PER_LINE * lines);
  }

  /** No pointer could say when to read "Notes" on several things. Their parts may have subjects. */
  private boolean hasNoOccasion(Section section) {
    return !facts.isLog(section)
        && Headings.trail(section, file.document()).stream()
            .map(facts::scopeOf)
            .allMatch(scope -> scope.isGeneral() && scope.theme().isEmpty())
        && judge.subjectsOf(List.of(section)).areMixed();
  }

  private String reasonFor(Section section, double gain) {
    if (facts.isLog(section)) {
      return "a log";
    }
    return gain <= 0 || judge.isProcedure(section) ? "needed for some tasks" : "reference material";
  }
}
