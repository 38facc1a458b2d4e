package dev.agentsmd.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Token;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.regex.Pattern;

/** A link's or image's destination as it is written, and the block that holds it. */
public record Link(Token destination, String label, Block block) {
  private static final Pattern SCHEME = Pattern.compile("(?!mdc:)[A-Za-z][A-Za-z0-9+.-]{0,30}:|//");

  public boolean isExternal() {
    return (destination.text().indexOf(':') >= 0 || destination.text().startsWith("//"))
        && SCHEME.matcher(destination.text()).lookingAt();
  }

  /** Cursor's {@code mdc:} links and those with a leading slash start at the root. */
  public boolean isFromRoot() {
    return destination.text().startsWith("mdc:") || destination.text().startsWith("/");
  }

  /** The path as it is written, without scheme, query and fragment. */
  public Token writtenPath() {
    Token path =
        destination.text().startsWith("mdc:") ? destination.from("mdc:".length()) : destination;
    int end = 0;
    while (end < path.text().length()
        && path.text().charAt(end) != '#'
        && path.text().charAt(end) != '?') {
      end++;
    }
    return path.part(0, end);
  }

  public String path() {
    return decode(writtenPath().text());
  }

  public String fragment() {
    int hash = destination.text().indexOf('#');
    return hash < 0 ? "" : decode(destination.text().substring(hash + 1));
  }

  /** The path in the repository that this link leads to from a file, if it stays inside. */
  public Optional<String> targetFrom(String file) {
    if (isExternal()) {
      return Optional.empty();
    }
    return path().isEmpty()
        ? Optional.of(file)
        : RepoPaths.resolve(isFromRoot() ? "" : RepoPaths.parent(file), path());
  }

  /** A path as it must be written in a destination. */
  public static String encode(String path) {
    return path.replace("%", "%25")
        .replace(" ", "%20")
        .replace("(", "%28")
        .replace(")", "%29")
        .replace("#", "%23");
  }

  private static String decode(String written) {
    if (written.indexOf('%') < 0 && written.indexOf('\\') < 0) {
      return written;
    }
    String unescaped = written.replaceAll("\\\\([_()\\[\\] *])", "$1").replace('\\', '/');
    try {
      return URLDecoder.decode(unescaped.replace("+", "%2B"), UTF_8);
    } catch (IllegalArgumentException strayPercent) {
      return unescaped;
    }
  }
}
