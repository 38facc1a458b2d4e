package dev.agentsmd.document;

import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.Optional;

/**
 * Something in a document that has the shape of a path.
 *
 * @param written the path alone, without a line number or anchor after it
 * @param folder the {@code cd} before it or the drawn folders above it, as written
 * @param remark the comment beside it in a code block
 */
public record Mention(Token written, Origin origin, Block block, String folder, String remark) {
  /** Where the path stands. */
  public enum Origin {
    CODE_SPAN,
    PROSE,
    COMMAND,
    /** An argument of a program that is no well-known tool. It is as often a specimen as a file. */
    USAGE,
    TREE
  }

  /** The path with forward slashes, and without a leading or trailing one. */
  public String path() {
    String path = written.text().replace('\\', '/');
    int from = path.startsWith("./") ? 2 : path.startsWith("/") ? 1 : 0;
    return path.substring(from, Math.max(from, path.length() - (path.endsWith("/") ? 1 : 0)));
  }

  public Span span() {
    return written.span();
  }

  public boolean isFolder() {
    return written.text().endsWith("/") || written.text().endsWith("\\");
  }

  /** Whether it is a name with no folder before it. */
  public boolean isBare() {
    return path().indexOf('/') < 0;
  }

  public Optional<Sentence> sentence() {
    return block instanceof Passage passage
        ? Optional.of(passage.sentenceAt(span().start()))
        : Optional.empty();
  }

  /** Whether its form alone marks it as a path, and not as words joined by a slash or a dot. */
  public boolean isPathLike() {
    return (isFolder() || PathShape.hasFileExtension(path()))
        && (origin != Origin.PROSE || !isBare());
  }

  public boolean isShellWord() {
    return origin == Origin.COMMAND || origin == Origin.USAGE;
  }
}
