package dev.agentsmd.document;

import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Splits one line as a shell would: into commands, their words, their redirections and a comment.
 */
final class ShellLine {
  private static final Pattern SLOT = Pattern.compile("<[\\p{L}.][^<>\\n]{0,60}>");

  /** The words between two operators. */
  record Part(List<Token> words, List<Token> outputs) {}

  final List<Part> parts = new ArrayList<>();
  String comment = "";

  /** The word that ends a here-document which this line opens. */
  String hereDocument = "";

  /** Whether the line runs in parentheses, which a {@code cd} does not outlive. */
  final boolean subshell;

  private final Token line;
  private final String text;
  private int at;

  ShellLine(Token line) {
    this.line = line;
    this.text = line.text();
    subshell = text.stripLeading().startsWith("(");
    Part part = newPart();
    while (at < text.length()) {
      char c = text.charAt(at);
      if (Character.isWhitespace(c) || text.startsWith("\\\n", at)) {
        at++;
      } else if (c == '#' || c == '→' || text.startsWith("// ", at) || text.startsWith("-> ", at)) {
        comment = text.substring(at);
        at = text.length();
      } else if ("&|;()".indexOf(c) >= 0) {
        at++;
        part = part.words().isEmpty() ? part : newPart();
      } else if (text.startsWith("<<", at)) {
        skip("<- ");
        hereDocument = word().text();
      } else if (c == '>' || text.startsWith("2>", at)) {
        at++;
        skip(">& ");
        part.outputs().add(word());
      } else if (c == '<' && !isSlot()) {
        at++;
      } else {
        part.words().add(word());
      }
    }
  }

  private Part newPart() {
    Part part = new Part(new ArrayList<>(), new ArrayList<>());
    parts.add(part);
    return part;
  }

  private void skip(String characters) {
    while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
      at++;
    }
  }

  private boolean isSlot() {
    return SLOT.matcher(text).region(at, text.length()).lookingAt();
  }

  private Token word() {
    int start = at;
    while (at < text.length()
        && !Character.isWhitespace(text.charAt(at))
        && "&|;)>".indexOf(text.charAt(at)) < 0) {
      char c = text.charAt(at);
      if (c == '"' || c == '\'' || c == '`') {
        skipTo(c);
      } else if (c == '(') {
        skipTo(')');
      } else if (c == '<' && isSlot()) {
        skipTo('>');
      } else {
        at = Math.min(text.length(), at + (text.startsWith("\\ ", at) ? 2 : 1));
      }
    }
    Token word = line.part(start, at);
    String written = word.text();
    boolean quoted =
        written.length() >= 2
            && "\"'".indexOf(written.charAt(0)) >= 0
            && written.indexOf(written.charAt(0), 1) == written.length() - 1;
    return quoted
        ? word.part(1, written.length() - 1)
        : new Token(written.replace("\\ ", " "), word.span());
  }

  private void skipTo(char closing) {
    int close = text.indexOf(closing, at + 1);
    at = close < 0 ? text.length() : close + 1;
  }
}
