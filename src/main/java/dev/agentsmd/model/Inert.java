package dev.agentsmd.model;

import dev.agentsmd.text.Quote;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Makes the model's words safe to post: they can mention nobody, link nowhere and hold no markup.
 */
final class Inert {
  static final Pattern CODE_SPAN = Pattern.compile("(?<!`)(`{1,3})(?!`)(.{1,400}?)(?<!`)\\1(?!`)");

  private static final int MAX_LENGTH = 400;
  private static final Pattern WORD = Pattern.compile("[!-~]++");

  /** What GitHub would act on, in a comment: markup, mentions, references, addresses and emoji. */
  private static final Pattern LIVE =
      Pattern.compile("[@<>\\[\\]#&*_~|\\\\`$]|://|(?i:www\\.|gh-\\d)|:[\\w+-]++:|[0-9a-f]{7}");

  private Inert() {}

  /** One line. Code spans stay, and each word that could act goes into one. */
  static String text(String written) {
    String line = Quote.plain(written).strip().replaceAll("\\s+", " ");
    if (line.codePointCount(0, line.length()) > MAX_LENGTH) {
      line = line.substring(0, line.offsetByCodePoints(0, MAX_LENGTH)) + "…";
    }
    StringBuilder out = new StringBuilder();
    Matcher code = CODE_SPAN.matcher(line);
    int from = 0;
    while (code.find()) {
      addProse(out, line.substring(from, code.start()));
      addCode(out, code.group(2));
      from = code.end();
    }
    addProse(out, line.substring(from));
    return out.toString();
  }

  /** Whether some prose can be posted as it is. */
  static boolean isHarmless(String prose) {
    return !LIVE.matcher(prose).find() && !prose.contains("\n") && Quote.plain(prose).equals(prose);
  }

  private static void addProse(StringBuilder out, String prose) {
    Matcher word = WORD.matcher(prose);
    int from = 0;
    while (word.find()) {
      if (LIVE.matcher(word.group()).find()) {
        out.append(prose, from, word.start());
        addCode(out, word.group());
        from = word.end();
      }
    }
    out.append(prose, from, prose.length());
  }

  /** Two spans that touch would be read as one with other ends. */
  private static void addCode(StringBuilder out, String code) {
    out.append(!out.isEmpty() && out.charAt(out.length() - 1) == '`' ? " " : "")
        .append(Quote.code(code));
  }
}
