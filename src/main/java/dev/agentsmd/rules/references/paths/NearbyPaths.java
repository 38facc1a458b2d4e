package dev.agentsmd.rules.references.paths;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * How many of the paths around a mention are there. Where nearly all are, the author is describing
 * this repository, and the one that is missing is no placeholder.
 */
final class NearbyPaths {
  /** How many mentions of one group resolve. */
  record Tally(int resolved, int all) {
    private static final Tally NONE = new Tally(0, 0);

    boolean atLeast(int count, double share) {
      return resolved >= count && resolved >= share * all;
    }

    private Tally plus(Tally other) {
      return new Tally(resolved + other.resolved, all + other.all);
    }
  }

  /** A list, a table's column or a drawing. */
  private record Listing(Object holder, Optional<Passage> lead, String column) {}

  private static final int MAX_BESIDE = 40;

  private final Map<Listing, Tally> byListing = new HashMap<>();
  private final Map<Sentence, Tally> bySentence = new HashMap<>();
  private final Map<Section, List<Mention>> bareNames = new HashMap<>();
  private Tally inFile = Tally.NONE;

  NearbyPaths(Document document, Predicate<Mention> resolves) {
    for (Mention mention : Mentions.in(document)) {
      if (mention.isPathLike() && !ExemptPaths.isTransient(mention.path())) {
        Tally one = new Tally(resolves.test(mention) ? 1 : 0, 1);
        inFile = mention.isBare() ? inFile : inFile.plus(one);
        listingOf(mention).ifPresent(listing -> byListing.merge(listing, one, Tally::plus));
        mention.sentence().ifPresent(sentence -> bySentence.merge(sentence, one, Tally::plus));
        if (mention.isBare()) {
          bareNames
              .computeIfAbsent(mention.block().section(), section -> new ArrayList<>())
              .add(mention);
        }
      }
    }
  }

  /** Of the paths that have a folder in them. */
  Tally inFile() {
    return inFile;
  }

  /** Of the entries beside this one, if it is an entry. */
  Tally inListing(Mention mention) {
    return listingOf(mention).map(byListing::get).orElse(Tally.NONE);
  }

  Tally inSentence(Mention mention) {
    return mention.sentence().map(bySentence::get).orElse(Tally.NONE);
  }

  /** The bare names of its list, or of its section if it is in no list. */
  Stream<Mention> beside(Mention mention) {
    Optional<Listing> listing = listingOf(mention);
    return bareNames.getOrDefault(mention.block().section(), List.of()).stream()
        .limit(MAX_BESIDE)
        .filter(other -> listing.isEmpty() || listing.equals(listingOf(other)));
  }

  /** Whether the mention is drawn in a tree, or opens a list item or a table cell. */
  static boolean isEntry(Mention mention) {
    return listingOf(mention).isPresent();
  }

  private static Optional<Listing> listingOf(Mention mention) {
    if (mention.origin() == Mention.Origin.TREE) {
      return Optional.of(new Listing(mention.block().span(), Optional.empty(), ""));
    }
    if (mention.block() instanceof Passage passage
        && mention.origin() == Mention.Origin.CODE_SPAN
        && (passage.kind() == Passage.Kind.ITEM || passage.kind() == Passage.Kind.CELL)
        && mention.span().start() - passage.span().start() <= "**`".length()) {
      return Optional.of(new Listing(passage.section(), passage.lead(), passage.column()));
    }
    return Optional.empty();
  }
}
