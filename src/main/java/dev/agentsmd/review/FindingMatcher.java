package dev.agentsmd.review;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.Change;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Question;
import dev.agentsmd.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Pairs the findings of a base with those of its head, and leaves those that have no twin. */
final class FindingMatcher {
  /** A fault that comes in degrees draws a note once it has grown by this much. */
  private static final int GROWTH = 10;

  private static final int LINE_START = 200;
  private static final Pattern LINK_TARGET = Pattern.compile("\\]\\([^)\\s]{0,500}\\)");

  private final Change change;
  private final Inspection base;
  private final Inspection head;
  private final Set<Finding> gone;
  private final Set<Finding> added;
  private final List<Finding> growth = new ArrayList<>();
  private final Map<Source, Set<String>> lines = new HashMap<>();

  FindingMatcher(Change change, Inspection base, Inspection head) {
    this.change = change;
    this.base = base;
    this.head = head;
    gone = new LinkedHashSet<>(base.withCopies());
    added = new LinkedHashSet<>(head.withCopies());
    // The same line is matched first, so that of two alike it is the added one that is new.
    match(
        finding -> pathNow(finding) + finding.fault() + lineOf(finding, base),
        finding -> finding.path() + finding.fault() + lineOf(finding, head));
    match(
        finding -> pathNow(finding) + finding.fault(), finding -> finding.path() + finding.fault());
    // Text that moves to another file takes its faults along, and they are no newer for that.
    match(
        finding -> finding.subject().isEmpty() ? "base" : finding.fault(),
        finding -> finding.subject().isEmpty() ? "head" : finding.fault());
    // A link that moves is written anew, and only its line shows that it is the same.
    match(
        finding -> hasLeft(finding) ? movedLink(finding, base).orElse("base") : "base",
        finding -> movedLink(finding, head).orElse("head"));
    gone.removeIf(this::onlyMoved);
  }

  List<Finding> added() {
    return once(Stream.concat(added.stream(), growth.stream()), head);
  }

  List<Finding> old() {
    return once(head.withCopies().stream().filter(finding -> !added.contains(finding)), head);
  }

  List<Finding> fixed() {
    return once(gone.stream(), base);
  }

  /** Copies are matched each for itself, since a change may make or unmake one. */
  private static List<Finding> once(Stream<Finding> findings, Inspection inspection) {
    List<Finding> ordered =
        findings.sorted(comparing(Finding::path).thenComparingInt(Finding::line)).toList();
    return Inspection.of(inspection.workspace(), ordered, List.of()).findings();
  }

  /** Takes the pairs with equal keys out of both sets. */
  private void match(Function<Finding, String> keyBefore, Function<Finding, String> keyAfter) {
    Map<String, Deque<Finding>> waiting =
        gone.stream().collect(groupingBy(keyBefore, toCollection(ArrayDeque::new)));
    for (Finding finding : List.copyOf(added)) {
      Deque<Finding> earlier = waiting.get(keyAfter.apply(finding));
      if (earlier != null && !earlier.isEmpty()) {
        Finding twin = earlier.remove();
        gone.remove(twin);
        if (twin.severity().isAtLeast(finding.severity())) {
          added.remove(finding);
          if (finding.size() >= twin.size() + GROWTH) {
            growth.add(grown(finding));
          }
        }
      }
    }
  }

  /** The team has been told already, and nothing is moved unless it asks. */
  private static Finding grown(Finding finding) {
    return new Finding(
        finding.rule(),
        Severity.NOTE,
        finding.path(),
        finding.span(),
        finding.line(),
        finding.endLine(),
        finding.subject(),
        finding.message() + " It was over before, and this change adds to it.",
        finding.size(),
        finding.fix().map(fix -> new Fix(false, fix.summary(), fix.steps())));
  }

  private String pathNow(Finding finding) {
    return change.renames().getOrDefault(finding.path(), finding.path());
  }

  private static Optional<String> movedLink(Finding finding, Inspection inspection) {
    return Optional.of(finding)
        .filter(link -> link.rule().equals("dead-link"))
        .map(link -> lineOf(link, inspection));
  }

  /** Whether the finding's line is no longer in its file. */
  private boolean hasLeft(Finding finding) {
    return head.workspace()
        .fileOrLinked(pathNow(finding))
        .filter(file -> linesOf(file).contains(lineOf(finding, base)))
        .isEmpty();
  }

  /**
   * A rule may be less sure of a line in its new surroundings. What is false or harmful is not
   * mended by that.
   */
  private boolean onlyMoved(Finding finding) {
    Question question = Catalogue.require(finding.rule()).question();
    if ((question != Question.TRUTH && question != Question.SAFETY)
        || finding.subject().isEmpty()
        || !hasLeft(finding)) {
      return false;
    }
    String line = lineOf(finding, base);
    return head.workspace().filesAndLinked().stream()
        .filter(file -> linesOf(file).contains(line))
        .anyMatch(
            file ->
                base.workspace()
                    .fileOrLinked(file.path())
                    .filter(before -> linesOf(before).contains(line))
                    .isEmpty());
  }

  private Set<String> linesOf(InstructionFile file) {
    return lines.computeIfAbsent(
        file.source(),
        source -> source.text().lines().map(FindingMatcher::portable).collect(toSet()));
  }

  private static String lineOf(Finding finding, Inspection inspection) {
    return inspection
        .workspace()
        .fileOrLinked(finding.path())
        .map(InstructionFile::source)
        .map(source -> portable(source.text(source.line(finding.line()))))
        .orElse("");
  }

  /** What stays of a line wherever it moves. */
  private static String portable(String line) {
    String start = line.substring(0, Math.min(10 * LINE_START, line.length()));
    String unlinked = start.contains("](") ? LINK_TARGET.matcher(start).replaceAll("]") : start;
    return unlinked.substring(0, Math.min(LINE_START, unlinked.length()));
  }
}
