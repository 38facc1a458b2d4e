package dev.agentsmd.document;

import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A piece of a document together with what introduces it. */
public sealed interface Block permits Passage, CodeBlock {
  Span span();

  Section section();

  /** The list item that holds this block, or the paragraph just before its list, table or fence. */
  Optional<Passage> lead();

  /** The lead, the lead's lead, and so on. */
  default List<Passage> leads() {
    List<Passage> leads = new ArrayList<>();
    for (Optional<Passage> at = lead(); at.isPresent(); at = at.get().lead()) {
      leads.add(at.get());
    }
    return leads;
  }
}
