package dev.agentsmd.document;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.List;

/**
 * One simple command, without the variables and wrappers before it.
 *
 * @param folder where an earlier {@code cd} in the same block went, as written; empty if there was
 *     none
 * @param outputs the files that it redirects into
 * @param remark the comment at the end of its line, and the one above
 */
public record Command(
    List<Token> words, String folder, List<Token> outputs, String remark, Block block) {
  public String program() {
    return words.get(0).text();
  }

  public List<Token> arguments() {
    return words.subList(1, words.size());
  }

  public Span span() {
    return new Span(words.get(0).span().start(), words.get(words.size() - 1).span().end());
  }

  public String text() {
    return words.stream().map(Token::text).collect(joining(" "));
  }
}
