package dev.agentsmd.repo;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import java.util.Optional;

/**
 * A path pattern with {@code *}, {@code **}, {@code ?}, classes and braces, matched in linear time.
 */
public final class Glob {
  private final Pattern pattern;
  private final String prefix;

  private Glob(Pattern pattern, String prefix) {
    this.pattern = pattern;
    this.prefix = prefix;
  }

  /**
   * Empty if the pattern is malformed. A pattern that matches a folder matches all that is in it.
   */
  public static Optional<Glob> parse(String written) {
    String glob = written.replaceFirst("^\\.?/", "").replaceFirst("/$", "");
    try {
      return Optional.of(
          new Glob(Pattern.compile(toRegex(glob) + "(/.*)?"), glob.split("[*?{\\[\\\\]", 2)[0]));
    } catch (PatternSyntaxException malformed) {
      return Optional.empty();
    }
  }

  public boolean matches(String path) {
    return path.startsWith(prefix) && pattern.matches(path);
  }

  /** The characters before the first wildcard. */
  public String prefix() {
    return prefix;
  }

  private static String toRegex(String glob) {
    StringBuilder regex = new StringBuilder();
    int braces = 0;
    int at = 0;
    while (at < glob.length()) {
      char c = glob.charAt(at);
      int classEnd = c == '[' ? glob.indexOf(']', at + 2) : -1;
      int next = at + 1;
      if (glob.startsWith("**/", at)) {
        regex.append("(.*/)?");
        next = at + 3;
      } else if (glob.startsWith("**", at)) {
        regex.append(".*");
        next = at + 2;
      } else if (classEnd > 0) {
        // Route folders such as [id] are meant literally more often than as a class.
        String members = glob.substring(at, classEnd + 1);
        regex
            .append('(')
            .append(members.replace("[!", "[^"))
            .append('|')
            .append(Pattern.quote(members))
            .append(')');
        next = classEnd + 1;
      } else if (c == '\\' && next < glob.length()) {
        regex.append(Pattern.quote(glob.substring(next, ++next)));
      } else if (c == '{' || c == '}') {
        braces += c == '{' ? 1 : -1;
        regex.append(c == '{' ? '(' : ')');
      } else if (c == ',' && braces > 0) {
        regex.append('|');
      } else if (c == '*' || c == '?') {
        regex.append(c == '*' ? "[^/]*" : "[^/]");
      } else {
        regex.append(Pattern.quote(String.valueOf(c)));
      }
      at = next;
    }
    return regex.toString();
  }
}
