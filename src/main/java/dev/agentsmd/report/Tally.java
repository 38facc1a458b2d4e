package dev.agentsmd.report;

import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;

/** Counts findings in words. */
public final class Tally {
  private Tally() {}

  /** Such as "1 new error and 2 new warnings". The adjective may be empty. */
  public static String of(List<Finding> findings, String adjective) {
    List<String> parts = new ArrayList<>();
    for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
      long count = findings.stream().filter(finding -> finding.severity() == severity).count();
      if (count > 0) {
        parts.add(Quote.count(count, (adjective + " " + severity.id()).strip()));
      }
    }
    if (parts.size() < 2) {
      return parts.isEmpty() ? ("No " + adjective).strip() + " findings" : parts.get(0);
    }
    return String.join(", ", parts.subList(0, parts.size() - 1))
        + " and "
        + parts.get(parts.size() - 1);
  }
}
