package dev.agentsmd.report;

import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Coverage;
import dev.agentsmd.review.Tooling;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What the audit says of coverage, tooling, branches and conflicts, a sentence or two each. */
final class AuditObservations {
  private static final int MAX_PATHS = 8;

  private AuditObservations() {}

  static List<String> of(Audit audit) {
    Coverage coverage = audit.coverage();
    List<String> items = new ArrayList<>();
    items.add(paths("Packages with instructions", packages(coverage, true)));
    items.add(paths("Packages without instructions", packages(coverage, false)));
    items.add(paths("Agent documents that nothing points to", coverage.orphans()));
    items.add(paths("Documents worth a pointer", coverage.worthAPointer()));
    items.add(coverage.unindexed() ? "`docs/` has no index." : "");
    items.add(tooling(audit.tooling()));
    items.add(
        audit.branches().map(AuditObservations::branches).orElse("Branch names show no pattern."));
    audit.conflicts().forEach(conflict -> items.add(conflict(conflict)));
    items.removeIf(String::isEmpty);
    return items;
  }

  private static List<String> packages(Coverage coverage, boolean withInstructions) {
    return coverage.packages().entrySet().stream()
        .filter(each -> each.getValue() == withInstructions)
        .map(Map.Entry::getKey)
        .toList();
  }

  static String paths(String title, List<String> paths) {
    List<String> shown = paths.subList(0, Math.min(MAX_PATHS, paths.size()));
    String end = shown.size() < paths.size() ? " and more." : ".";
    return paths.isEmpty() ? "" : title + Quote.fill(" ({}): {}", paths.size(), shown) + end;
  }

  private static String tooling(Tooling tooling) {
    String counts =
        "The project looks %s. It has %s, %s, %s and %s."
            .formatted(
                Labels.of(tooling.stage()),
                Quote.count(tooling.hooks(), "hook"),
                Quote.count(tooling.commands(), "command"),
                Quote.count(tooling.skills(), "skill"),
                Quote.count(tooling.subagents(), "subagent"));
    return tooling.advice().map(advice -> counts + " " + advice).orElse(counts);
  }

  private static String branches(Audit.Branches branches) {
    String stated =
        switch (branches.stated()) {
          case STATED -> "say.";
          case OMITTED -> "do not say.";
          case CONTRADICTED -> "contradict.";
        };
    return Quote.fill(
            "Branch names start with {}, which the instructions ", branches.pattern().prefixes())
        + stated;
  }

  private static String conflict(Conflict conflict) {
    String sort = Labels.of(conflict.sort()).replace('_', ' ');
    return "Conflict ("
        + sort
        + ") at "
        + conflict.second().place()
        + ": "
        + conflict.quoted()
        + ".";
  }
}
