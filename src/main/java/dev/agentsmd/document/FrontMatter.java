package dev.agentsmd.document;

import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Value;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/**
 * The block between two {@code ---} lines at the top of a file, read both line by line and as YAML.
 */
public final class FrontMatter {
  private static final Pattern KEY =
      Pattern.compile("([A-Za-z_][\\w-]{0,60})[ \\t]{0,8}:(?=\\s|$)");

  /** A top-level key with all that is written up to the next one. */
  public record Field(String key, Span keySpan, String written, Span valueSpan) {
    /** The value without its quotes. */
    public String text() {
      return unquote(written);
    }

    /**
     * The value as a list, whether it is written as one or with commas. Commas within braces do not
     * split.
     */
    public List<String> list() {
      String items =
          written.startsWith("[") && written.endsWith("]")
              ? written.substring(1, written.length() - 1)
              : written;
      return items
          .lines()
          .map(String::strip)
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.replaceFirst("^- ", "").split(" #", 2)[0])
          .flatMap(line -> splitAtCommas(line).stream())
          .map(item -> item.strip().replaceAll("^[\"']|[\"']$", ""))
          .filter(item -> !item.isEmpty() && !item.matches("[>|][+-]?"))
          .toList();
    }
  }

  /** Why a strict parser refuses the block, and on which line of the file. */
  public record Fault(int line, String problem) {}

  private final Source source;
  private final Span span;
  private final String body;
  private final List<Field> fields = new ArrayList<>();

  private FrontMatter(Source source, int closingLine) {
    this.source = source;
    span = source.wholeLines(new Span(0, source.line(closingLine).end()));
    int end = source.line(closingLine).start();
    body = source.text(new Span(source.line(2).start(), end));
    for (int number = closingLine - 1; number >= 2; number--) {
      Span line = source.line(number);
      Matcher key = KEY.matcher(source.text(line));
      if (key.lookingAt()) {
        String rest = source.text(new Span(line.start() + key.end(), end));
        int start = end - rest.stripLeading().length();
        String written = rest.strip();
        Span value =
            written.isEmpty()
                ? new Span(line.end(), line.end())
                : new Span(start, start + written.length());
        fields.add(new Field(key.group(1), line.part(0, key.end(1)), written, value));
        end = line.start();
      }
    }
    Collections.reverse(fields);
  }

  static Optional<FrontMatter> of(Source source) {
    if (!source.text().startsWith("---") || !isDelimiter(source, 1)) {
      return Optional.empty();
    }
    return IntStream.rangeClosed(2, source.lineCount())
        .filter(line -> isDelimiter(source, line))
        .mapToObj(line -> new FrontMatter(source, line))
        .findFirst()
        .filter(
            found ->
                !found.fields.isEmpty() || found.body.isBlank() || found.body.lines().count() < 3);
  }

  private static boolean isDelimiter(Source source, int line) {
    return source.text(source.line(line)).stripTrailing().equals("---");
  }

  public Span span() {
    return span;
  }

  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  public Optional<Field> field(String key) {
    return fields.stream().filter(field -> field.key().equals(key)).findFirst();
  }

  public Optional<Fault> yamlFault() {
    Set<String> keys = new HashSet<>();
    Optional<Field> repeated = fields.stream().filter(field -> !keys.add(field.key())).findFirst();
    if (repeated.isPresent()) {
      return Optional.of(
          new Fault(source.lineAt(repeated.get().keySpan().start()), "a key stands twice"));
    }
    // Nearly every block is plain, and the parser is slow to load.
    if (isPlain()) {
      return Optional.empty();
    }
    try {
      Value.yamlOrThrow(body);
      return Optional.empty();
    } catch (MarkedYAMLException e) {
      int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine();
      return Optional.of(
          new Fault(
              Math.min(line, (int) body.lines().count() - 1) + 2, String.valueOf(e.getProblem())));
    } catch (RuntimeException e) {
      return Optional.of(new Fault(1, "it cannot be parsed"));
    }
  }

  private boolean isPlain() {
    boolean startsWithAKey =
        fields.isEmpty() ? body.isBlank() : body.startsWith(fields.get(0).key());
    return startsWithAKey
        && fields.stream()
            .allMatch(
                field -> {
                  String written = field.written();
                  boolean isOneLine =
                      written.indexOf('\n') < 0
                          && field.valueSpan().start() <= field.keySpan().end() + 2;
                  return written.isEmpty() || (isOneLine && isPlainValue(written));
                });
  }

  private static boolean isPlainValue(String value) {
    String inner = unquote(value);
    return inner.length() < value.length()
        ? inner.indexOf(value.charAt(0)) < 0 && inner.indexOf('\\') < 0
        : Character.isLetterOrDigit(value.charAt(0))
            && !value.contains(": ")
            && !value.endsWith(":");
  }

  private static String unquote(String text) {
    boolean quoted =
        text.length() >= 2
            && "\"'".indexOf(text.charAt(0)) >= 0
            && text.endsWith(text.substring(0, 1));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }

  private static List<String> splitAtCommas(String text) {
    List<String> parts = new ArrayList<>();
    int depth = 0;
    int from = 0;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      depth += c == '{' ? 1 : c == '}' ? -1 : 0;
      if (c == ',' && depth <= 0) {
        parts.add(text.substring(from, at));
        from = at + 1;
      }
    }
    parts.add(text.substring(from));
    return parts;
  }
}
