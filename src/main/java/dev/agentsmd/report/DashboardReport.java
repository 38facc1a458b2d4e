package dev.agentsmd.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The text of the dashboard issue. It names no commit, so it changes only when the findings do.
 *
 * @param findings the default branch's errors and warnings, the worst first
 * @param gaps what could not be checked
 */
@API(status = INTERNAL)
public record DashboardReport(List<Finding> findings, List<String> gaps) {
  public static final String TITLE = "Agent instructions dashboard";
  private static final int LIST_BYTES = 36_000;

  public static DashboardReport of(Inspection inspection) {
    return new DashboardReport(
        inspection.findings().stream()
            .filter(Finding::isErrorOrWarning)
            .sorted(Finding.WORST_FIRST)
            .toList(),
        inspection.gaps());
  }

  /** Finding nothing proves nothing where something was not checked. */
  public boolean isClean() {
    return findings.isEmpty() && gaps.isEmpty();
  }

  /** The links start with {@code blobUrl}. */
  public String markdown(String blobUrl) {
    if (findings.isEmpty()) {
      return isClean()
          ? "**No errors or warnings in the agent instructions on the default branch.** This issue reopens when there is one.\n"
          : Markdown.gaps(gaps) + "Nothing was found in what could be checked.\n";
    }
    return "**"
        + Tally.of(findings, "")
        + " in the agent instructions on the default branch.**\n\n"
        + Markdown.gaps(gaps)
        + Markdown.list(findings, Optional.of(blobUrl), LIST_BYTES)
        + "\n"
        + offer()
        + "\n\n<sub>Kept up on pushes, and closed when nothing is left. If you close it, it stays closed"
        + " until there is something new · `/agentsmd audit` · `/agentsmd help`</sub>\n";
  }

  private String offer() {
    long fixable = findings.stream().filter(Finding::hasSafeFix).count();
    return fixable == 0
        ? "These may need a person's choice. `/agentsmd fix all` also looks in the history for safe fixes."
        : "Comment `/agentsmd fix all` for a pull request with every safe fix. There is one for at least "
            + Quote.number(fixable)
            + " of these.";
  }
}
