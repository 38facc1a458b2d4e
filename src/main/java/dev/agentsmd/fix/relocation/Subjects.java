package dev.agentsmd.fix.relocation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The share of some text that each sort makes up. */
record Subjects(Map<Subject, Double> shares) {
  private static final double MOSTLY = 0.45;

  boolean areMostly(Subject subject) {
    return shareOf(subject) >= MOSTLY;
  }

  double shareOf(Subject subject) {
    return shares.getOrDefault(subject, 0.0);
  }

  boolean areMixed() {
    return theme().isEmpty() && Stream.of(Subject.values()).noneMatch(this::areMostly);
  }

  /** Empty if the text is of several sorts, or of one that shares no document. */
  Optional<Theme> theme() {
    Map<Theme, Double> byTheme = new EnumMap<>(Theme.class);
    shares.forEach(
        (subject, share) ->
            subject.theme().ifPresent(theme -> byTheme.merge(theme, share, Double::sum)));
    return byTheme.entrySet().stream()
        .filter(each -> each.getValue() >= MOSTLY)
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }
}
