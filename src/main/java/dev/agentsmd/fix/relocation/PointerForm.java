package dev.agentsmd.fix.relocation;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Passage;
import dev.agentsmd.text.Vocabulary;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Tells the pointers that relocation writes from a person's own sentences that hold a link. */
@API(status = INTERNAL)
public final class PointerForm {
  private static final String LINK = "\\[[^\\]]*+\\]\\([^)]*+\\)";
  private static final int MAX_LENGTH = 1000;

  private PointerForm() {}

  /** Whether the passage that holds a link says nothing but when to follow it. */
  public static boolean fits(Link link, InstructionFile file) {
    if (!(link.block() instanceof Passage passage) || passage.span().length() > MAX_LENGTH) {
      return false;
    }
    String text = file.source().text(passage.span()).strip();
    return text.matches(LINK)
        || (passage.sentences().size() == 1
            && Stream.of(Wording.of(file), new Wording(Vocabulary.ENGLISH))
                .flatMap(PointerForm::patterns)
                .anyMatch(text::matches));
  }

  private static Stream<String> patterns(Wording wording) {
    String details = Pattern.quote(wording.of("details")).replace("{}", "\\E.+\\Q");
    return Stream.of("pointer", "pointer-to-rules")
        .map(
            key ->
                Pattern.quote(wording.of(key))
                    .replace("{when}", "\\E.+\\Q")
                    .replace("{link}", "\\E" + LINK + "\\Q")
                    .replace("{details}", "\\E(?:" + details + ")?\\Q"));
  }
}
