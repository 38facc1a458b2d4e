package dev.agentsmd.report;

import static java.util.stream.Collectors.joining;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.algorithm.myers.MyersDiffWithLinearSpace;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * File changes as a unified diff that {@code git apply} takes, unless a secret had to be masked in
 * it.
 */
public final class Diff {
  private static final String NO_NEWLINE = "\n\\ No newline at end of file";

  private static final int MAX_CHANGED_LINES = 8000;

  private Diff() {}

  public static String of(List<FileChange> changes) {
    return changes.parallelStream().map(Diff::of).collect(joining());
  }

  private static String of(FileChange change) {
    List<String> before = lines(change.before());
    List<String> after = lines(change.after());
    String path = Quote.plain(change.path()).replace('\n', ' ');
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff("a", "b", before, patch(before, after), 3);
    if (diff.isEmpty()) {
      return "# " + path + ": saved as plain UTF-8\n";
    }
    String hunks =
        removalsFirst(diff.subList(2, diff.size())).stream().collect(joining("\n", "", "\n"));
    String ranges =
        before.isEmpty()
            ? hunks.replaceFirst("^@@ -\\d+,0", "@@ -0,0")
            : after.isEmpty() ? hunks.replaceFirst("\\+\\d+,0 @@", "+0,0 @@") : hunks;
    return "--- "
        + (change.before() == null ? "/dev/null" : "a/" + path)
        + "\n+++ "
        + (change.after() == null ? "/dev/null" : "b/" + path)
        + "\n"
        + ranges;
  }

  /** Finding the least change takes quadratic time, so a vast one is given as a rewrite. */
  private static Patch<String> patch(List<String> before, List<String> after) {
    Set<String> kept = new HashSet<>(after);
    long gone = before.stream().filter(line -> !kept.contains(line)).count();
    if (gone + Math.abs(before.size() - after.size()) <= MAX_CHANGED_LINES) {
      return DiffUtils.diff(before, after, new MyersDiffWithLinearSpace<>());
    }
    Patch<String> rewrite = new Patch<>();
    rewrite.addDelta(new ChangeDelta<>(new Chunk<>(0, before), new Chunk<>(0, after)));
    return rewrite;
  }

  private static List<String> lines(@Nullable Blob file) {
    Optional<Source> source =
        Optional.ofNullable(file).flatMap(Source::decode).filter(found -> !found.text().isEmpty());
    if (source.isEmpty()) {
      return List.of();
    }
    String ending = source.get().usesCrLf() ? "\r" : "";
    List<String> lines =
        new ArrayList<>(
            Quote.plain(source.get().text()).lines().map(line -> line + ending).toList());
    if (!source.get().text().endsWith("\n")) {
      lines.set(lines.size() - 1, lines.get(lines.size() - 1).replace("\r", "") + NO_NEWLINE);
    }
    return List.copyOf(lines);
  }

  /** The linear-space algorithm may put an added line before the one that it replaces. */
  private static List<String> removalsFirst(List<String> lines) {
    List<String> ordered = new ArrayList<>();
    List<String> added = new ArrayList<>();
    for (String line : lines) {
      if (!line.startsWith("+") && !line.startsWith("-")) {
        ordered.addAll(added);
        added.clear();
      }
      (line.startsWith("+") ? added : ordered).add(line);
    }
    ordered.addAll(added);
    return ordered;
  }
}
