package dev.agentsmd.report;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.config.Severity;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A review's summary comment and the texts of its check run.
 *
 * @param standing the new findings that nobody dismissed
 * @param revision the head's short name
 * @param blobUrl where the head's files are on the web, if they are
 */
public record ReviewReport(
    Review review, List<Finding> standing, String revision, Optional<String> blobUrl) {
  private static final int LIST_BYTES = 20_000;
  private static final int DISMISSAL_BYTES = 8000;
  private static final int MIN_NOTES = 3;

  /** The findings that deserve a comment. */
  public List<Finding> commented() {
    return standing.stream()
        .filter(
            finding -> weightOf(finding).reaches(review.head().workspace().config().commentOn()))
        .toList();
  }

  /** A rewording by the model is of use only as a suggestion on its line. */
  private static Severity weightOf(Finding finding) {
    return finding.byModel() && finding.fix().isPresent() ? Severity.WARNING : finding.severity();
  }

  /** The new notes that get no comment of their own. */
  private List<Finding> notes() {
    Set<Finding> commented = Set.copyOf(commented());
    return standing.stream()
        .filter(finding -> finding.severity() == Severity.NOTE && !commented.contains(finding))
        .toList();
  }

  /** Whether there is enough to say for a summary comment. A team may have switched those off. */
  @API(status = INTERNAL)
  public boolean deservesASummary() {
    return !commented().isEmpty()
        || (notes().size() >= MIN_NOTES
            && Severity.WARNING.reaches(review.head().workspace().config().commentOn()));
  }

  public String title() {
    return Tally.of(standing, "new");
  }

  /** The same, and how many findings were dismissed. */
  @API(status = INTERNAL)
  public String title(List<Dismissal> dismissals) {
    long count = dismissals.stream().filter(Dismissal::isAccepted).count();
    return title() + (count == 0 ? "" : ", " + Quote.number(count) + " dismissed");
  }

  /**
   * The summary, given the findings that have inline comments and what {@code /agentsmd fix} would
   * commit.
   */
  public String summary(Set<Finding> inline, FixPlan plan) {
    List<Finding> listed =
        commented().stream().filter(finding -> !inline.contains(finding)).toList();
    int onLines = commented().size() - listed.size();
    List<String> parts = new ArrayList<>();
    parts.add(
        "**"
            + Tally.of(Stream.concat(commented().stream(), notes().stream()).toList(), "new")
            + Quote.fill(" in agent instructions** at {}.", revision)
            + (onLines == 0
                ? ""
                : listed.isEmpty()
                    ? " See the comments on the changed lines."
                    : " Besides " + Quote.count(onLines, "comment") + " on the changed lines:"));
    parts.add(Markdown.gaps(review.gaps()));
    parts.add(Markdown.notices(review.head().notices()));
    parts.add(WideningLine.of(review));
    parts.add(Markdown.list(listed, blobUrl, LIST_BYTES));
    parts.add(NoteList.of(notes(), review, blobUrl));
    parts.add(deservesASummary() ? Markdown.tokens(review.tokenChanges()) : "");
    parts.add(
        plan.isEmpty()
            ? ""
            : FixReport.preview(
                plan, Markdown.MAX_BYTES - 1000 - Markdown.bytes(String.join("", parts))));
    long older = review.old().stream().filter(Finding::isErrorOrWarning).count();
    parts.add(
        "<sub>"
            + Quote.count(review.head().workspace().files().size(), "instruction file")
            + " checked"
            + (older == 0 ? "" : " · " + Quote.count(older, "older finding") + " in the check run")
            + " · `/agentsmd help`</sub>");
    return parts.stream()
        .filter(part -> !part.isBlank())
        .map(String::strip)
        .collect(joining("\n\n", "", "\n"));
  }

  public String checkSummary() {
    String news =
        standing.isEmpty() && review.added().isEmpty()
            ? "This change adds no fault to "
                + Quote.count(review.head().workspace().files().size(), "instruction file")
                + ".\n"
            : Markdown.list(standing, blobUrl, 2 * LIST_BYTES);
    return Markdown.gaps(review.gaps())
        + Markdown.notices(review.head().notices())
        + WideningLine.of(review)
        + news
        + (review.fixed().isEmpty() ? "" : "\nIt fixes " + Tally.of(review.fixed(), "") + ".\n")
        + "\n"
        + Markdown.tokens(review.tokenChanges());
  }

  /** The same, and who dismissed what, or tried to. */
  @API(status = INTERNAL)
  public String checkSummary(List<Dismissal> dismissals) {
    if (dismissals.isEmpty()) {
      return checkSummary();
    }
    List<String> lines = dismissals.stream().map(dismissal -> dismissal.line(blobUrl)).toList();
    return checkSummary()
        + "\n### Resolved threads\n\n"
        + Markdown.lines(lines, DISMISSAL_BYTES)
        + "\nUnresolve a thread to take its dismissal back, or to resolve it in your own name.\n";
  }

  public String checkText() {
    List<Finding> worstFirst = review.old().stream().sorted(Finding.WORST_FIRST).toList();
    return worstFirst.isEmpty()
        ? ""
        : "### Older findings\n\nThe base branch has these too.\n\n"
            + Markdown.list(worstFirst, blobUrl, Markdown.MAX_BYTES - 1000);
  }
}
