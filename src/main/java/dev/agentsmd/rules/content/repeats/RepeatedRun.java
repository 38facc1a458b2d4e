package dev.agentsmd.rules.content.repeats;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Repeats that follow one another, and so are one fault. */
@API(status = INTERNAL)
public record RepeatedRun(List<Repeat> repeats) {
  /** One excerpt that is no repeat does not end a run. */
  private static final int MAX_STRIDE = 2;

  private static final int MIN_LENGTH_OF_A_WEAK_RUN = 3;

  /** A file with more runs from one other file is a copy of it, and that is one fault. */
  private static final int MAX_RUNS = 3;

  public static Stream<RepeatedRun> among(List<Repeat> repeats) {
    return repeats.stream()
        .collect(
            groupingBy(
                repeat -> List.of(repeat.copy().file(), repeat.original().file()),
                LinkedHashMap::new,
                toList()))
        .values()
        .stream()
        .flatMap(RepeatedRun::betweenTwoFiles);
  }

  private static Stream<RepeatedRun> betweenTwoFiles(List<Repeat> repeats) {
    List<RepeatedRun> runs = split(repeats).stream().filter(RepeatedRun::isTelling).toList();
    return runs.size() > MAX_RUNS && !repeats.get(0).isInOneFile()
        ? Stream.of(new RepeatedRun(runs.stream().flatMap(run -> run.repeats.stream()).toList()))
        : runs.stream();
  }

  private static List<RepeatedRun> split(List<Repeat> repeats) {
    List<List<Repeat>> runs = new ArrayList<>();
    Excerpt last = null;
    for (Repeat repeat :
        repeats.stream().sorted(comparingInt(each -> each.copy().excerpt().position())).toList()) {
      Excerpt next = repeat.copy().excerpt();
      if (last == null
          || next.position() - last.position()
              > (next.section().equals(last.section()) ? MAX_STRIDE : 1)) {
        runs.add(new ArrayList<>());
      }
      if (last == null || next.position() > last.position()) {
        runs.get(runs.size() - 1).add(repeat);
      }
      last = next;
    }
    return runs.stream().map(RepeatedRun::new).toList();
  }

  private boolean isTelling() {
    // A skill has to stand alone, and a line or two is a fair price for that.
    if (file().kind().isOnDemand()) {
      return repeats.size() >= MIN_LENGTH_OF_A_WEAK_RUN
          && repeats.stream().anyMatch(Repeat::isTelling);
    }
    return repeats.stream().anyMatch(Repeat::isTelling)
        || (repeats.size() >= (isOfCommands() ? 2 : MIN_LENGTH_OF_A_WEAK_RUN)
            && repeats.stream().map(repeat -> repeat.original().section()).distinct().count() == 1);
  }

  /** Whether it is part of a catalogue, in which each command has its comment. */
  private boolean isOfCommands() {
    return repeats.stream()
        .map(Repeat::copy)
        .allMatch(
            copy ->
                copy.excerpt().isCode() && !copy.isStep() && !copy.excerpt().remark().isEmpty());
  }

  public Repeat first() {
    return repeats.get(0);
  }

  public InstructionFile file() {
    return first().copy().file();
  }

  public List<Excerpt> copies() {
    return repeats.stream().map(repeat -> repeat.copy().excerpt()).toList();
  }

  /** From the first copy up to the first wide gap. */
  public Span span() {
    List<Excerpt> unbroken = split(repeats).get(0).copies();
    return new Span(unbroken.get(0).span().start(), unbroken.get(unbroken.size() - 1).span().end());
  }
}
