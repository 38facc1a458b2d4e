package dev.agentsmd.report;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.review.Savings;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Findings for a terminal: each with its source line and the span underlined. */
public final class TextReport {
  private static final int WIDTH = 110;

  private final Inspection inspection;
  private final Palette palette;
  private final Map<String, Optional<Source>> masked = new HashMap<>();

  private TextReport(Inspection inspection, Palette palette) {
    this.inspection = inspection;
    this.palette = palette;
  }

  /** The adjective, such as "new", goes into the closing count. */
  public static String of(Inspection inspection, String adjective, Palette palette) {
    return of(inspection, adjective, "agentsmd fix", palette);
  }

  /** The command is the one that would fix these findings. */
  @API(status = INTERNAL)
  public static String of(
      Inspection inspection, String adjective, String fixCommand, Palette palette) {
    TextReport report = new TextReport(inspection, palette);
    StringBuilder out = new StringBuilder();
    inspection.findings().forEach(finding -> out.append(report.finding(finding)).append('\n'));
    inspection
        .gaps()
        .forEach(
            gap ->
                out.append(palette.of(Severity.WARNING, "incomplete: ")).append(gap).append('\n'));
    inspection
        .notices()
        .forEach(notice -> out.append(palette.dim("notice: ")).append(notice).append('\n'));
    long fixable = inspection.findings().stream().filter(Finding::hasSafeFix).count();
    out.append(palette.bold(Tally.of(inspection.findings(), adjective)))
        .append(" in ")
        .append(Quote.count(inspection.workspace().files().size(), "instruction file"))
        .append('.');
    return out.append(
            fixable == 0 ? "" : " `" + fixCommand + "` has a safe fix for " + fixable + ".")
        .append('\n')
        .toString();
  }

  private String finding(Finding finding) {
    String heading =
        String.join(
            " ",
            palette.bold(Quote.plain(finding.place()).replace('\n', ' ')),
            palette.of(finding.severity(), finding.severity().id()),
            palette.dim(finding.rule() + Labels.author(finding)));
    String offer = finding.fix().map(fix -> offer(fix, finding)).orElse("");
    return heading + "\n  " + finding.message() + "\n" + excerpt(finding) + offer;
  }

  private String offer(Fix fix, Finding finding) {
    String how =
        fix.safe()
            ? "fix"
            : "fix with " + (finding.byModel() ? "--model " : "") + "--rule " + finding.rule();
    String saving =
        NoteList.saving(" (saves about ", Savings.of(finding, inspection.workspace()), ")");
    return palette.dim("  " + how + ": " + fix.summary() + saving) + "\n";
  }

  private String excerpt(Finding finding) {
    Optional<Source> source =
        inspection.workspace().fileOrLinked(finding.path()).map(InstructionFile::source);
    if (source.isEmpty() || finding.subject().isEmpty()) {
      return "";
    }
    Span line = source.get().line(finding.line());
    Source safe =
        masked
            .computeIfAbsent(
                finding.path(), path -> source.map(whole -> Source.of(Secrets.mask(whole.text()))))
            .orElseThrow();
    String text = safe.text(safe.line(finding.line()));
    boolean intact = text.equals(source.get().text(line));
    int from =
        intact ? finding.span().start() - line.start() : Math.max(0, text.indexOf(Secrets.MASK));
    int to =
        Math.min(
            text.length(),
            intact ? finding.span().end() - line.start() : from + Secrets.MASK.length());
    int left = text.length() <= WIDTH ? 0 : Math.max(0, from - WIDTH / 3);
    int right = Math.min(text.length(), left + WIDTH);
    String before = (left > 0 ? "…" : "") + shown(text.substring(left, from));
    String marked = shown(text.substring(from, Math.min(to, right)));
    String after =
        shown(text.substring(Math.min(to, right), right)) + (right < text.length() ? "…" : "");
    String gutter = "  " + finding.line() + " | ";
    return palette.dim(gutter)
        + before
        + marked
        + after
        + "\n"
        + palette.dim(" ".repeat(gutter.length() - 2) + "| ")
        + " ".repeat(Columns.width(before))
        + palette.of(finding.severity(), "^".repeat(Math.max(1, Columns.width(marked))))
        + "\n";
  }

  private static String shown(String text) {
    return Quote.plain(text).replace('\t', ' ');
  }
}
