package dev.agentsmd.document;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Groups the passages that a reader takes in together. */
@API(status = INTERNAL)
public final class PassageRuns {
  private PassageRuns() {}

  /** The items of each list, without those of its sublists, and each paragraph by itself. */
  public static List<List<Passage>> in(Document document) {
    record Place(int topLevelBlock, Optional<Passage> lead) {}
    Map<Object, List<Passage>> groups = new LinkedHashMap<>();
    for (Passage passage : document.passages()) {
      if (passage.kind() == Passage.Kind.PARAGRAPH) {
        groups.put(passage, List.of(passage));
      } else if (passage.kind() == Passage.Kind.ITEM) {
        int block =
            Sorted.firstAtOrAfter(
                document.topLevelBlocks(), span -> span, passage.span().start() + 1);
        groups
            .computeIfAbsent(new Place(block, passage.lead()), place -> new ArrayList<>())
            .add(passage);
      }
    }
    return List.copyOf(groups.values());
  }

  /** From the start of the first passage to the end of the last. */
  public static Span spanOf(List<Passage> run) {
    return new Span(run.get(0).span().start(), run.get(run.size() - 1).span().end());
  }

  /** Whether the block after a passage hangs on it, as a sublist or an example does. */
  public static boolean introducesMore(Document document, Passage passage) {
    return blockAfter(document, passage.span())
        .filter(next -> next.leads().contains(passage))
        .isPresent();
  }

  public static Optional<Block> blockAfter(Document document, Span span) {
    List<Block> blocks = document.blocks();
    int next = Sorted.firstAtOrAfter(blocks, Block::span, span.end());
    return next < blocks.size() ? Optional.of(blocks.get(next)) : Optional.empty();
  }
}
