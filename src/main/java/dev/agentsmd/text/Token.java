package dev.agentsmd.text;

import java.util.List;
import java.util.regex.Pattern;

/** A piece of text and where it stands. */
public record Token(String text, Span span) {
  public Token part(int from, int to) {
    // A word whose quotes or escapes were removed no longer lines up with its source.
    return new Token(
        text.substring(from, to), span.length() == text.length() ? span.part(from, to) : span);
  }

  public Token from(int offset) {
    return part(offset, text.length());
  }

  /** The pieces that a pattern matches. */
  public List<Token> matches(Pattern pattern) {
    return pattern.matcher(text).results().map(match -> part(match.start(), match.end())).toList();
  }

  /** The start of a text that is read again for everything near it, such as a heading. */
  public static String brief(String text) {
    return text.substring(0, Math.min(300, text.length()));
  }

  public Token strip() {
    int from = text.length() - text.stripLeading().length();
    return part(from, Math.max(from, text.stripTrailing().length()));
  }
}
