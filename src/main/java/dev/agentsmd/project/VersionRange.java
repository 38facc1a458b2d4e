package dev.agentsmd.project;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The versions that a manifest allows, as far as their first two numbers go. */
public record VersionRange(List<Integer> lowest, Optional<Integer> highestMajor) {
  private static final Pattern FORM =
      Pattern.compile(
          "(\\^|~>?|~=|>=?|==?|v)?\\s?(\\d{1,4})(?:\\.(\\d{1,4}))?[\\w.*+-]*"
              + "(?:,?\\s?<=?\\s?\\d[\\w.]*)?");

  /** Empty for anything but one plain range, such as alternatives, tags and workspace links. */
  public static Optional<VersionRange> parse(String written) {
    Matcher range = FORM.matcher(written.strip());
    if (!range.matches()) {
      return Optional.empty();
    }
    int major = Integer.parseInt(range.group(2));
    boolean unbounded = range.group(1) != null && range.group(1).startsWith(">");
    return Optional.of(
        new VersionRange(
            range.group(3) == null
                ? List.of(major)
                : List.of(major, Integer.parseInt(range.group(3))),
            unbounded ? Optional.empty() : Optional.of(major)));
  }

  /**
   * Whether no allowed version fits a statement.
   *
   * @param stated the numbers that were written, of which {@code significant} are compared
   * @param orLater whether the statement is of a minimum
   */
  public boolean rulesOut(List<Integer> stated, int significant, boolean orLater) {
    for (int index = 0;
        index < Math.min(significant, Math.min(stated.size(), lowest.size()));
        index++) {
      int order = Integer.compare(stated.get(index), lowest.get(index));
      if (order != 0) {
        return order < 0 || (index == 0 && !orLater && highestMajor.isPresent());
      }
    }
    return false;
  }
}
