package dev.agentsmd.rules.content.repeats;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.CoreMeaning;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.content.repeats.Repeat.Occurrence;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Tells a repeat from the likeness of entries that say one sort of thing about different things.
 */
final class ParallelEntries {
  private static final Pattern LABEL = Pattern.compile("[^:：\\uFFFC]{1,40}(?=[:：])");

  /** Entries that were filled in from one form are at least this alike. */
  private static final double TEMPLATE = 0.7;

  private static final int MAX_LABELS = 30;
  private static final int MIN_SHARED_LABELS = 2;

  private final Map<Section, Set<String>> labels = new HashMap<>();

  /** A line that comes back word for word in section after section is part of their form. */
  static List<Repeat> withoutRefrains(List<Repeat> repeats) {
    Map<String, Long> echoes =
        repeats.stream()
            .filter(ParallelEntries::isEcho)
            .collect(groupingBy(ParallelEntries::lineOf, counting()));
    return repeats.stream()
        .filter(repeat -> !isEcho(repeat) || echoes.getOrDefault(lineOf(repeat), 0L) < 2)
        .toList();
  }

  private static String lineOf(Repeat repeat) {
    return repeat.original().file().path() + ":" + repeat.original().excerpt().position();
  }

  private static boolean isEcho(Repeat repeat) {
    return repeat.isInOneFile()
        && repeat.isVerbatim()
        && !repeat.original().section().equals(repeat.copy().section());
  }

  boolean explain(Repeat repeat) {
    Occurrence one = repeat.original();
    Occurrence other = repeat.copy();
    if (repeat.isInOneFile() && one.section().equals(other.section())) {
      return areNeighbours(repeat);
    }
    return (namesItsHeading(one, other) && namesItsHeading(other, one))
        || (repeat.isInOneFile()
            && (areNamesakes(one.section(), other.section())
                || (repeat.likeness() >= TEMPLATE && fillInOneForm(one, other))));
  }

  /** An author who has just written a line does not paraphrase it. What differs is the point. */
  private static boolean areNeighbours(Repeat repeat) {
    Excerpt one = repeat.original().excerpt();
    Excerpt other = repeat.copy().excerpt();
    return one.isCode()
        || one.block().equals(other.block())
        || !one.block().lead().equals(other.block().lead())
        || (one.meaning().sharedWith(other.meaning())
            < Math.min(one.meaning().weight(), other.meaning().weight()))
        || (!repeat.isVerbatim()
            && (one.meaning().namesMoreThan(other.meaning())
                || other.meaning().namesMoreThan(one.meaning())));
  }

  /** Whether it has a word of its own heading that the other lacks. */
  private static boolean namesItsHeading(Occurrence one, Occurrence other) {
    CoreMeaning heading = CoreMeaning.of(one.section().title(), one.section().vocabulary());
    return one.meaning().aloneMentions(heading, other.meaning());
  }

  /** As "Server > Tests" and "Client > Tests" are. */
  private static boolean areNamesakes(Section one, Section other) {
    List<String> first = one.trail().stream().map(Section::title).toList();
    List<String> second = other.trail().stream().map(Section::title).toList();
    return one.title().equals(other.title())
        && first.size() == second.size()
        && !first.equals(second);
  }

  /** Whether two sections about different things have the same labels, such as "Port:". */
  private boolean fillInOneForm(Occurrence one, Occurrence other) {
    return !one.section().title().equals(other.section().title())
        && one.section().level() == other.section().level()
        && labelsAround(one).stream().filter(labelsAround(other)::contains).count()
            >= MIN_SHARED_LABELS;
  }

  private Set<String> labelsAround(Occurrence occurrence) {
    return labels.computeIfAbsent(
        occurrence.section(),
        section ->
            occurrence.file().document().passagesIn(section.introduction()).stream()
                .map(passage -> LABEL.matcher(passage.prose()))
                .filter(Matcher::lookingAt)
                .map(label -> label.group().strip())
                .limit(MAX_LABELS)
                .collect(Collectors.toSet()));
  }
}
