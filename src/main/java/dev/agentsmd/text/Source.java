package dev.agentsmd.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Snapshot;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A file's text with LF line endings and no byte order mark, so that nothing downstream cares how
 * it was saved. It remembers how, and saves edits the same way.
 */
public final class Source {
  private static final char BOM = '\uFEFF';
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  private final String text;
  private final Charset charset;
  private final boolean bom;
  private final int size;
  private final int[] lineStarts;
  private final BitSet endsInCrLf = new BitSet();

  private Source(String decoded, Charset charset, int size) {
    this.size = size;
    this.charset = charset;
    this.bom = !decoded.isEmpty() && decoded.charAt(0) == BOM;
    String saved = bom ? decoded.substring(1) : decoded;
    this.text = saved.replace("\r\n", "\n");
    IntStream.Builder starts = IntStream.builder().add(0);
    int line = 1;
    int dropped = 0;
    for (int at = saved.indexOf('\n'); at >= 0; at = saved.indexOf('\n', at + 1), line++) {
      if (at > 0 && saved.charAt(at - 1) == '\r') {
        endsInCrLf.set(line);
        dropped++;
      }
      starts.add(at + 1 - dropped);
    }
    this.lineStarts = starts.build().toArray();
  }

  public static Source of(String text) {
    return new Source(text, UTF_8, text.getBytes(UTF_8).length);
  }

  /** Empty for a file that is binary or too large. */
  public static Optional<Source> decode(Blob blob) {
    byte[] bytes = blob.bytes();
    Charset charset = utf16(bytes).orElseGet(() -> isUtf8(bytes) ? UTF_8 : WINDOWS_1252);
    String decoded = new String(bytes, charset);
    return blob.isTooLarge() || decoded.indexOf('\0') >= 0
        ? Optional.empty()
        : Optional.of(new Source(decoded, charset, bytes.length));
  }

  /** The text of the file that a path leads to. */
  public static Optional<Source> read(Snapshot snapshot, String path) {
    return snapshot.realFile(path).flatMap(snapshot::read).flatMap(Source::decode);
  }

  private static Optional<Charset> utf16(byte[] bytes) {
    if (bytes.length < 2 || bytes.length % 2 != 0) {
      return Optional.empty();
    }
    boolean asciiAfterZeros =
        bytes.length >= 4 && bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0;
    boolean asciiBeforeZeros =
        bytes.length >= 4 && bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0;
    if ((bytes[0] == -1 && bytes[1] == -2) || asciiBeforeZeros) {
      return Optional.of(StandardCharsets.UTF_16LE);
    }
    return (bytes[0] == -2 && bytes[1] == -1) || asciiAfterZeros
        ? Optional.of(StandardCharsets.UTF_16BE)
        : Optional.empty();
  }

  private static boolean isUtf8(byte[] bytes) {
    return Arrays.equals(bytes, new String(bytes, UTF_8).getBytes(UTF_8));
  }

  public String text() {
    return text;
  }

  public String text(Span span) {
    return text.substring(span.start(), span.end());
  }

  public Charset charset() {
    return charset;
  }

  /** The file's size in bytes, as it is saved. */
  public int size() {
    return size;
  }

  public boolean hasBom() {
    return bom;
  }

  public Span whole() {
    return new Span(0, text.length());
  }

  public int lineCount() {
    return text.isEmpty() || text.endsWith("\n") ? lineStarts.length - 1 : lineStarts.length;
  }

  /** The line, counted from 1, that holds an offset. */
  public int lineAt(int offset) {
    int index = Arrays.binarySearch(lineStarts, offset);
    return index < 0 ? -index - 1 : index + 1;
  }

  public int lastLineOf(Span span) {
    return lineAt(Math.max(span.start(), span.end() - 1));
  }

  public int linesIn(Span span) {
    return span.length() == 0 ? 0 : lastLineOf(span) - lineAt(span.start()) + 1;
  }

  /** A line without its ending. */
  public Span line(int number) {
    return new Span(
        lineStarts[number - 1],
        number < lineStarts.length ? lineStarts[number] - 1 : text.length());
  }

  /** The line that holds an offset, without its ending. */
  public Span lineAround(int offset) {
    return line(lineAt(offset));
  }

  /** The lines that a span touches, with the last one's ending. */
  public Span wholeLines(Span span) {
    return new Span(
        line(lineAt(span.start())).start(),
        Math.min(text.length(), line(lastLineOf(span)).end() + 1));
  }

  public boolean usesCrLf() {
    return 2 * endsInCrLf.cardinality() > lineStarts.length - 1;
  }

  /**
   * Whether saving gives back the bytes that were read, which fails for a guessed encoding with
   * gaps.
   */
  public boolean isFaithfulTo(Blob blob) {
    return edit(List.of()).equals(blob);
  }

  /**
   * The file after some replacements, which must not overlap. Untouched lines keep their own
   * endings.
   */
  public Blob edit(List<Replacement> replacements) {
    return encode(saved(replacements));
  }

  /** Another text, saved the way this one was. */
  public Blob saveAlike(String other) {
    return encode(withEndings(other));
  }

  /** A new file with this one's line endings, in plain UTF-8. */
  public Blob sibling(String other) {
    return Blob.of(withEndings(other));
  }

  public Blob asPlainUtf8() {
    return Blob.of(saved(List.of()));
  }

  private String saved(List<Replacement> replacements) {
    StringBuilder out = new StringBuilder();
    int from = 0;
    for (Replacement replacement : Replacement.inOrder(replacements)) {
      copy(from, replacement.span().start(), out);
      out.append(withEndings(replacement.text()));
      from = replacement.span().end();
    }
    copy(from, text.length(), out);
    return out.toString();
  }

  private void copy(int from, int to, StringBuilder out) {
    int line = lineAt(from);
    for (int at = from; at < to; at++) {
      if (text.charAt(at) == '\n' && endsInCrLf.get(line++)) {
        out.append('\r');
      }
      out.append(text.charAt(at));
    }
  }

  private String withEndings(String lines) {
    return usesCrLf() ? lines.replace("\n", "\r\n") : lines;
  }

  private Blob encode(String saved) {
    return Blob.of((bom ? BOM + saved : saved).getBytes(charset));
  }
}
