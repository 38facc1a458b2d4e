package dev.agentsmd.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.mapping;

import dev.agentsmd.document.Quote;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import java.net.URLEncoder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Small parts of GitHub Markdown, and its size limit. */
public final class Markdown {
  /** GitHub counts bytes, and refuses bodies a little above this. Room is left for a marker. */
  public static final int MAX_BYTES = 64_000;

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
        return out + "\n… and " + Quote.number(lines.size() - index) + " more.\n";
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

  /** A finding as a list item. The permalinks, if there are any, start with {@code blobUrl}. */
  static String item(Finding finding, Optional<String> blobUrl) {
    String place = Quote.code(finding.path() + ":" + finding.line());
    String linked =
        blobUrl
            .map(
                url ->
                    "["
                        + place
                        + "]("
                        + url
                        + "/"
                        + URLEncoder.encode(finding.path(), UTF_8)
                            .replace("%2F", "/")
                            .replace("+", "%20")
                        + "?plain=1#L"
                        + finding.line()
                        + ")")
            .orElse(place);
    return "- "
        + linked
        + ": "
        + finding.message()
        + " ("
        + finding.severity().id()
        + ", `"
        + finding.rule()
        + "`)";
  }

  static String list(List<Finding> findings, Optional<String> blobUrl, int maxBytes) {
    return lines(findings.stream().map(finding -> item(finding, blobUrl)).toList(), maxBytes);
  }

  /** The findings of {@code check}. */
  public static String of(Inspection inspection) {
    return "**"
        + Tally.of(inspection.findings(), "")
        + " in "
        + Quote.count(inspection.workspace().files().size(), "instruction file")
        + ".**\n\n"
        + gaps(inspection.gaps())
        + list(inspection.findings(), Optional.empty(), MAX_BYTES - 4000);
  }

  static String gaps(List<String> gaps) {
    return gaps.stream().limit(10).map(gap -> "**Incomplete:** " + gap + "\n\n").collect(joining());
  }

  static String tokens(List<Review.TokenChange> changes) {
    Map<List<Integer>, String> agents =
        changes.stream()
            .collect(
                groupingBy(
                    change -> List.of(change.before(), change.after()),
                    LinkedHashMap::new,
                    mapping(change -> change.agent().name(), joining(", "))));
    return agents.isEmpty()
        ? ""
        : agents.entrySet().stream()
            .map(
                each ->
                    each.getValue()
                        + " "
                        + Quote.number(each.getKey().get(0))
                        + " → "
                        + Quote.number(each.getKey().get(1)))
            .collect(joining("; ", "Always-loaded tokens (estimate): ", ".\n"));
  }
}
