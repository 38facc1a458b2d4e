package dev.agentsmd.document;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The fragments that lead somewhere in a document, as GitHub makes them. */
public final class Anchors {
  private static final Document.Analysis<Anchors> ANALYSIS = new Document.Analysis<>(Anchors::new);
  private static final Pattern EXPLICIT =
      Pattern.compile("(?:\\s(?:id|name)=[\"']|\\{#)([^\"'}\\s]{1,200})");
  private static final Pattern MARKUP =
      Pattern.compile("\\]\\([^)]{0,300}\\)|\\s?\\{#[^}]{1,200}\\}");
  private static final Pattern NOT_IN_SLUG = Pattern.compile("[^\\p{L}\\p{N}\\p{M}_ -]");
  private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{L}\\p{N}]");

  private final Map<String, Passage> headings = new LinkedHashMap<>();
  private final Map<String, Passage> byLooseSlug = new HashMap<>();
  private final Set<String> loose = new HashSet<>();

  private Anchors(Document document) {
    Map<String, Integer> seen = new HashMap<>();
    for (Passage passage : document.passages()) {
      if (passage.kind() == Passage.Kind.HEADING) {
        String slug = slug(passage.text());
        int earlier = seen.merge(slug, 1, Integer::sum) - 1;
        headings.put(earlier == 0 ? slug : slug + "-" + earlier, passage);
        loose.add(loosen(slug(passage.text().replaceAll("<[^<>]{1,200}>", ""))));
      }
    }
    headings.forEach((slug, heading) -> byLooseSlug.putIfAbsent(loosen(slug), heading));
    loose.addAll(byLooseSlug.keySet());
    EXPLICIT
        .matcher(document.source().text())
        .results()
        .forEach(id -> loose.add(loosen(id.group(1))));
  }

  public static Anchors of(Document document) {
    return document.get(ANALYSIS);
  }

  /**
   * Whether a reader would find the place. Renderers differ over punctuation and emoji, so those do
   * not count.
   */
  public boolean has(String fragment) {
    return loose.contains(loosen(fragment));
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
