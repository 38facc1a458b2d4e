package dev.agentsmd.github;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The lines of a new file that its patch shows, which are those that take a comment. */
final class Hunks {
  static final Hunks NONE = new Hunks(List.of());

  private static final Pattern HEADER =
      Pattern.compile(
          "^@@ -\\S+ \\+(\\d{1,9})(?:,(\\d{1,9}))? @@", Pattern.MULTILINE | Pattern.UNIX_LINES);

  private record Hunk(int first, int last) {}

  private final List<Hunk> hunks;

  private Hunks(List<Hunk> hunks) {
    this.hunks = hunks;
  }

  static Hunks in(String patch) {
    return new Hunks(HEADER.matcher(patch).results().map(Hunks::hunk).toList());
  }

  private static Hunk hunk(MatchResult header) {
    int first = Integer.parseInt(header.group(1));
    return new Hunk(first, first + Integer.parseInt(requireNonNullElse(header.group(2), "1")) - 1);
  }

  /** Whether these lines lie within one hunk. */
  boolean show(int first, int last) {
    return hunks.stream().anyMatch(hunk -> hunk.first() <= first && last <= hunk.last());
  }
}
