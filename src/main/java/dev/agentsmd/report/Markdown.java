package dev.agentsmd.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Small parts of GitHub Markdown, and its size limit. */
public final class Markdown {
  /** GitHub counts bytes, and refuses bodies a little above this. Room is left for a marker. */
  public static final int MAX_BYTES = 64_000;

  private static final int NOTICE_BYTES = 1500;

  private Markdown() {}

  public static int bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  static String folded(String summary, String body) {
    return "<details><summary>" + summary + "</summary>\n\n" + body.strip() + "\n\n</details>\n";
  }

  /** As many whole lines as fit in some bytes, and how many did not. */
  static String lines(List<String> lines, int maxBytes) {
    StringBuilder out = new StringBuilder();
    int used = 0;
    for (int index = 0; index < lines.size(); index++) {
      used += bytes(lines.get(index)) + 1;
      if (used > maxBytes) {
        return out + Quote.fill("\n… and {} more.\n", lines.size() - index);
      }
      out.append(lines.get(index)).append('\n');
    }
    return out.toString();
  }

  static String table(List<String> headers, List<List<String>> rows, int maxBytes) {
    return row(headers)
        + "\n"
        + "|---".repeat(headers.size())
        + "|\n"
        + lines(rows.stream().map(Markdown::row).toList(), maxBytes);
  }

  /**
   * A pipe ends a cell even inside a code span, and a backslash before it would undo its escape.
   */
  private static String row(List<String> cells) {
    return cells.stream()
        .map(cell -> cell.replace("\\|", "\\ |").replace("|", "\\|"))
        .collect(joining(" | ", "| ", " |"));
  }

  /** A finding in one line. The permalinks, if there are any, start with {@code blobUrl}. */
  static String line(Finding finding, Optional<String> blobUrl) {
    String place = Quote.code(finding.place());
    String permalink = "/" + inUrl(finding.path()) + "?plain=1#L" + finding.line();
    String linked = blobUrl.map(url -> "[" + place + "](" + url + permalink + ")").orElse(place);
    String rule =
        finding.severity().id() + ", " + Quote.code(finding.rule()) + Labels.author(finding);
    return linked + ": " + finding.message() + " (" + rule + ")";
  }

  static String inUrl(String path) {
    return URLEncoder.encode(path, UTF_8).replace("%2F", "/").replace("+", "%20");
  }

  static String list(List<Finding> findings, Optional<String> blobUrl, int maxBytes) {
    return lines(
        findings.stream().map(finding -> "- " + line(finding, blobUrl)).toList(), maxBytes);
  }

  /** The findings of {@code check}. */
  public static String of(Inspection inspection) {
    return "**"
        + Tally.of(inspection.findings(), "")
        + " in "
        + Quote.count(inspection.workspace().files().size(), "instruction file")
        + ".**\n\n"
        + gaps(inspection.gaps())
        + notices(inspection.notices())
        + list(inspection.findings(), Optional.empty(), MAX_BYTES - 4000);
  }

  static String gaps(List<String> gaps) {
    return gaps.stream().limit(10).map(gap -> "**Incomplete:** " + gap + "\n\n").collect(joining());
  }

  static String notices(List<String> notices) {
    List<String> lines = notices.stream().map(notice -> "**Notice:** " + notice + "\n").toList();
    return lines.isEmpty() ? "" : lines(lines, NOTICE_BYTES).stripTrailing() + "\n\n";
  }

  /** Agents whose figures are the same are named together. */
  static String tokens(List<Review.TokenChange> changes) {
    Map<String, String> agents = new LinkedHashMap<>();
    for (Review.TokenChange change : changes) {
      String figures = Quote.fill("{} → {}", change.before(), change.after());
      agents.merge(figures, change.agent().name(), (names, name) -> names + ", " + name);
    }
    String all =
        agents.entrySet().stream()
            .map(each -> each.getValue() + " " + each.getKey())
            .collect(joining("; "));
    return all.isEmpty() ? "" : "Always-loaded tokens (estimate): " + all + ".\n";
  }
}
