package dev.agentsmd.rules.analysis;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Knows the counts that only announce a list, and so change together with it. */
final class Enumerations {
  /** What follows a count in brackets or after a colon. */
  private static final Pattern INLINE = Pattern.compile(" {0,3}[:：(（]([^()（）]{1,400})");

  private final Map<Span, Long> rowsBelow = new HashMap<>();
  private final Map<Section, Long> rowsIn = new HashMap<>();

  Enumerations(Document document) {
    for (Row row : Row.in(document)) {
      Optional<Passage> lead = row.first().lead();
      if (row.isListed()) {
        lead.ifPresent(above -> rowsBelow.merge(above.span(), 1L, Long::sum));
        if (lead.filter(above -> above.kind() == Passage.Kind.ITEM).isEmpty()) {
          rowsIn.merge(row.first().section(), 1L, Long::sum);
        }
      }
    }
  }

  boolean spellOut(CountClaim count) {
    if (!count.exact() || !(count.block() instanceof Passage passage)) {
      return false;
    }
    if (passage.kind() == Passage.Kind.HEADING) {
      return count.number() == rowsIn.getOrDefault(passage.section(), 0L)
          || count.number() == passage.section().children().size();
    }
    return count.number() == rowsBelow.getOrDefault(passage.span(), 0L)
        || count.number() == namedAfter(count);
  }

  private static int namedAfter(CountClaim count) {
    Token sentence = count.within();
    int end = count.phrase().span().end() - sentence.span().start();
    Matcher list = INLINE.matcher(sentence.text()).region(end, sentence.text().length());
    return list.lookingAt() ? list.group(1).split("[,，、/]", -1).length : 0;
  }
}
