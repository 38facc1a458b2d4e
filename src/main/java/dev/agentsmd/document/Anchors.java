package dev.agentsmd.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The fragments that lead somewhere in a document, as GitHub makes them. */
public final class Anchors {
  private static final Document.Analysis<Anchors> ANALYSIS = new Document.Analysis<>(Anchors::new);
  private static final Pattern EXPLICIT =
      Pattern.compile("(?:\\s(?:id|name)=[\"']|\\{#)([^\"'}\\s]{1,200})");
  private static final Pattern MARKUP =
      Pattern.compile("\\]\\([^)]{0,300}\\)|\\s?\\{#[^}]{1,200}\\}");
  private static final Pattern TAG = Pattern.compile("<[^<>]{1,200}>");
  private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{N}\\p{M}_ -]");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Map<String, Passage> headings = new LinkedHashMap<>();
  private final Map<String, Passage> byLooseSlug = new HashMap<>();
  private final Map<String, Integer> offsets = new HashMap<>();

  private Anchors(Document document) {
    Map<String, Integer> seen = new HashMap<>();
    for (Passage passage : document.passages()) {
      if (passage.kind() == Passage.Kind.HEADING) {
        String slug = slug(passage.text());
        int earlier = seen.merge(slug, 1, Integer::sum) - 1;
        headings.put(earlier == 0 ? slug : slug + "-" + earlier, passage);
        offsets.putIfAbsent(
            loosen(slug(TAG.matcher(passage.text()).replaceAll(""))), passage.span().start());
      }
    }
    headings.forEach((slug, heading) -> byLooseSlug.putIfAbsent(loosen(slug), heading));
    byLooseSlug.forEach((slug, heading) -> offsets.put(slug, heading.span().start()));
    EXPLICIT
        .matcher(document.source().text())
        .results()
        .forEach(id -> offsets.putIfAbsent(loosen(id.group(1)), id.start(1)));
  }

  public static Anchors of(Document document) {
    return document.get(ANALYSIS);
  }

  /**
   * Whether a reader would find the place. Renderers differ over punctuation and emoji, so those do
   * not count.
   */
  public boolean has(String fragment) {
    return offsetOf(fragment).isPresent();
  }

  /** Where a fragment leads: to a heading, or to an anchor that is written out. */
  public Optional<Integer> offsetOf(String fragment) {
    return heading(fragment)
        .map(found -> found.span().start())
        .or(() -> Optional.ofNullable(offsets.get(loosen(fragment))));
  }

  /** The headings by their fragments, in the order of the text. */
  public Map<String, Passage> headings() {
    return Collections.unmodifiableMap(headings);
  }

  public Optional<Passage> heading(String fragment) {
    return Optional.ofNullable(headings.get(fragment))
        .or(() -> Optional.ofNullable(byLooseSlug.get(loosen(fragment))));
  }

  public static String slug(String title) {
    return NOT_IN_SLUG
        .matcher(MARKUP.matcher(title).replaceAll("").toLowerCase(Locale.ROOT))
        .replaceAll("")
        .replace(' ', '-');
  }

  private static String loosen(String fragment) {
    return NOT_A_LETTER.matcher(fragment.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
