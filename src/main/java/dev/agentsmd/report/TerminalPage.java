package dev.agentsmd.report;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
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
    List<Integer> widths =
        IntStream.range(0, headers.size())
            .mapToObj(
                column ->
                    all.stream()
                        .limit(MAX_ROWS + 1)
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
            .toList();
    lines(
        all.stream()
            .map(
                row ->
                    IntStream.range(0, row.size())
                        .mapToObj(
                            column ->
                                row.get(column)
                                    + " "
                                        .repeat(
                                            Math.max(
                                                0, widths.get(column) - row.get(column).length())))
                        .collect(joining("  "))
                        .stripTrailing())
            .toList(),
        MAX_ROWS + 1);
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
