package dev.agentsmd.fix;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.repo.Blob;
import dev.agentsmd.text.Source;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A stock of lines from which the ledger takes each once. Two lines are the same if their bytes
 * are, or their characters where both encodings are certain.
 */
final class Lines {

  private static final Pattern REBASED =
      Pattern.compile(
          "(?<=\\]\\()(?:<[^>]{0,500}>|[^)\\s]{0,500})|(?<=\\]: )\\S{1,500}"
              + "|(?<=(?:src|href)=\")[^\"]{0,500}");

  /**
   * A line without its ending and its link targets, since those are rebased.
   *
   * @param bytes one in each char
   * @param characters empty where the encoding is not certain
   */
  record Line(int number, String bytes, Optional<String> characters) {}

  private final List<@Nullable Line> stock;
  private final Map<String, Deque<Integer>> byBytes = new HashMap<>();
  private final Map<String, Deque<Integer>> byCharacters = new HashMap<>();

  Lines(List<Line> lines) {
    stock = new ArrayList<>(lines);
    for (int at = 0; at < lines.size(); at++) {
      Line line = lines.get(at);
      byBytes.computeIfAbsent(line.bytes(), key -> new ArrayDeque<>(1)).add(at);
      if (line.characters().isPresent()) {
        byCharacters.computeIfAbsent(line.characters().get(), key -> new ArrayDeque<>(1)).add(at);
      }
    }
  }

  /** The lines of a file that are not blank. A file that cannot be split is one line. */
  static List<Line> of(@Nullable Blob file) {
    if (file == null) {
      return List.of();
    }
    Optional<Source> source = Source.decode(file);
    Optional<String[]> saved = source.flatMap(found -> savedLines(file, found));
    if (saved.isEmpty()) {
      return List.of(new Line(1, new String(file.bytes(), ISO_8859_1), Optional.empty()));
    }
    boolean certain = source.orElseThrow().isEncodingCertain();
    String[] read = source.orElseThrow().text().split("\n", -1);
    List<Line> lines = new ArrayList<>();
    for (int at = 0; at < read.length; at++) {
      if (!read[at].isBlank()) {
        String characters = withoutTargets(read[at]);
        String bytes =
            saved.get()[at].equals(read[at]) ? characters : withoutTargets(saved.get()[at]);
        lines.add(new Line(at + 1, bytes, certain ? Optional.of(characters) : Optional.empty()));
      }
    }
    return lines;
  }

  /** In UTF-16 and UTF-32 a line end's byte may be part of a letter, so they count as UTF-8. */
  private static Optional<String[]> savedLines(Blob file, Source source) {
    boolean isWide = "\n".getBytes(source.charset()).length > 1;
    if (isWide && !source.isEncodingCertain()) {
      return Optional.empty();
    }
    String bytes = new String(isWide ? source.text().getBytes(UTF_8) : file.bytes(), ISO_8859_1);
    int mark = source.hasBom() && !isWide ? "\uFEFF".getBytes(source.charset()).length : 0;
    return Optional.of(
        bytes.substring(mark).replace("\r\n", "\n").replace('\r', '\n').split("\n", -1));
  }

  /** The pattern looks behind every character, so it is spared the lines that can have no link. */
  private static String withoutTargets(String line) {
    boolean mayLink = line.contains("](") || line.contains("]: ") || line.contains("=\"");
    return mayLink ? REBASED.matcher(line).replaceAll("") : line;
  }

  /** Removes the same line, if there is one left. */
  boolean take(Line line) {
    return takeAny(byBytes.get(line.bytes()))
        || takeAny(line.characters().map(byCharacters::get).orElse(null));
  }

  /** Whether the stock had the same bytes, taken since or not. */
  boolean had(Line line) {
    return byBytes.containsKey(line.bytes());
  }

  private boolean takeAny(@Nullable Deque<Integer> places) {
    while (places != null && !places.isEmpty()) {
      if (stock.set(places.remove(), null) != null) {
        return true;
      }
    }
    return false;
  }

  List<Line> rest() {
    return stock.stream().flatMap(line -> Optional.ofNullable(line).stream()).toList();
  }
}
