package dev.agentsmd.report;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A page for a terminal. Nothing folds there, so long lists are cut short. */
final class TerminalPage implements Page {
  private static final int MAX_ROWS = 12;

  private final StringBuilder out = new StringBuilder();
  private final Palette palette;

  TerminalPage(Palette palette) {
    this.palette = palette;
  }

  @Override
  public void paragraph(String text) {
    out.append(text.strip().replace("**", "")).append("\n\n");
  }

  @Override
  public void part(String title, Runnable content) {
    out.append(palette.bold(title)).append('\n');
    content.run();
  }

  @Override
  public void list(List<String> items) {
    lines(items.stream().map(item -> "- " + item).toList(), MAX_ROWS);
  }

  @Override
  public void table(List<String> headers, List<List<String>> rows) {
    List<List<String>> all =
        Stream.concat(Stream.of(headers), rows.stream())
            .map(row -> row.stream().map(cell -> cell.replace("`", "")).toList())
            .toList();
    int[] widths = new int[headers.size()];
    for (List<String> row : all.subList(0, Math.min(MAX_ROWS + 1, all.size()))) {
      Arrays.setAll(widths, column -> Math.max(widths[column], row.get(column).length()));
    }
    lines(all.stream().map(row -> aligned(row, widths)).toList(), MAX_ROWS + 1);
  }

  private static String aligned(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < row.size(); column++) {
      String cell = row.get(column);
      line.append(cell).append(" ".repeat(Math.max(0, widths[column] - cell.length()) + 2));
    }
    return line.toString().stripTrailing();
  }

  private void lines(List<String> lines, int most) {
    lines.stream().limit(most).forEach(line -> out.append("  ").append(line).append('\n'));
    out.append(
        lines.size() > most
            ? palette.dim("  … and " + (lines.size() - most) + " more; --format json has all.")
                + "\n\n"
            : "\n");
  }

  @Override
  public void graph(String mermaid) {}

  @Override
  public String render() {
    return out.toString().stripTrailing() + "\n";
  }
}
