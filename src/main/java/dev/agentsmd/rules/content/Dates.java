package dev.agentsmd.rules.content;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the dates that notes carry. */
final class Dates {
  private static final List<String> MONTHS =
      List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
  private static final Pattern DATE =
      Pattern.compile(
          "(?<![\\w/.-])(20\\d\\d)[-/](0[1-9]|1[0-2])(?:[-/]([0-3]\\d))?(?![\\w/-])"
              + "|\\b((?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6})\\.? "
              + "(?:([0-3]?\\d)(?:st|nd|rd|th)?,? )?(20\\d\\d)\\b");

  private static final Pattern QUARTER = Pattern.compile("\\bQ([1-4]) (20\\d\\d)\\b");

  private Dates() {}

  /** The latest date in a text. A month counts as its last day. */
  static Optional<LocalDate> latestIn(String text) {
    if (!text.contains("20")) {
      return Optional.empty();
    }
    Stream<LocalDate> quarters = QUARTER.matcher(text).results().map(Dates::endOfQuarter);
    return Stream.concat(DATE.matcher(text).results().map(Dates::parse), quarters)
        .max(Comparator.naturalOrder());
  }

  private static LocalDate endOfQuarter(MatchResult quarter) {
    return YearMonth.of(Integer.parseInt(quarter.group(2)), 3 * Integer.parseInt(quarter.group(1)))
        .atEndOfMonth();
  }

  private static LocalDate parse(MatchResult date) {
    boolean numeric = date.group(1) != null;
    YearMonth month =
        numeric
            ? YearMonth.of(Integer.parseInt(date.group(1)), Integer.parseInt(date.group(2)))
            : YearMonth.of(
                Integer.parseInt(date.group(6)),
                MONTHS.indexOf(date.group(4).substring(0, 3).toLowerCase(Locale.ROOT)) + 1);
    String day = date.group(numeric ? 3 : 5);
    return day != null && month.isValidDay(Integer.parseInt(day))
        ? month.atDay(Integer.parseInt(day))
        : month.atEndOfMonth();
  }
}
