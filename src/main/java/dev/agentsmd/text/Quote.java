package dev.agentsmd.text;

import static java.util.stream.Collectors.joining;

import java.util.Collection;
import java.util.regex.Pattern;

/**
 * Makes repository text safe to repeat: masked, free of control characters, and inside code markup.
 */
public final class Quote {
  private static final int MAX_LENGTH = 160;
  private static final Pattern INVISIBLE =
      Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}&&[^\\n\\t\\u200D]]");

  private Quote() {}

  /** One line in a code span that the text cannot break out of. */
  public static String code(String text) {
    String line = plain(text).strip().replaceAll("\\s+", " ");
    String shown =
        line.codePointCount(0, line.length()) > MAX_LENGTH
            ? line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH - 1)) + "…"
            : line;
    String ticks = "`".repeat(longestTickRun(shown) + 1);
    String padding = ticks.length() > 1 || shown.isEmpty() ? " " : "";
    return ticks + padding + shown + padding + ticks;
  }

  /** Several code spans as a list in a sentence. */
  public static String codes(Collection<String> texts) {
    return texts.stream().map(Quote::code).collect(joining(", "));
  }

  /**
   * A message with a value at each {@code {}}: a number with its digits grouped, a collection as a
   * list of code spans, and anything else as one.
   */
  public static String fill(String template, Object... values) {
    StringBuilder message = new StringBuilder();
    int from = 0;
    for (Object value : values) {
      int slot = template.indexOf("{}", from);
      message.append(template, from, slot).append(shown(value));
      from = slot + "{}".length();
    }
    return message.append(template, from, template.length()).toString();
  }

  private static String shown(Object value) {
    if (value instanceof Number number) {
      return number(number.longValue());
    }
    return value instanceof Collection<?> items
        ? codes(items.stream().map(String::valueOf).toList())
        : code(value.toString());
  }

  /** A fenced block, with a fence longer than any in the text. */
  public static String block(String language, String text) {
    String shown = plain(text);
    String fence = "`".repeat(Math.max(3, longestTickRun(shown) + 1));
    return fence
        + language
        + "\n"
        + shown
        + (shown.isEmpty() || shown.endsWith("\n") ? "" : "\n")
        + fence;
  }

  /**
   * The text with secrets masked, and with a replacement mark for each character that could steer a
   * display.
   */
  public static String plain(String text) {
    return INVISIBLE.matcher(Secrets.mask(text.replace("\r\n", "\n"))).replaceAll("\uFFFD");
  }

  /** A count with its noun, such as "1 line" or "2,400 lines". */
  public static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  public static String number(long number) {
    return Math.abs(number) < 1000
        ? Long.toString(number)
        : number(number / 1000) + "," + Long.toString(1000 + Math.abs(number % 1000)).substring(1);
  }

  private static int longestTickRun(String text) {
    int longest = 0;
    int run = 0;
    for (int at = 0; at < text.length(); at++) {
      run = text.charAt(at) == '`' ? run + 1 : 0;
      longest = Math.max(longest, run);
    }
    return longest;
  }
}
