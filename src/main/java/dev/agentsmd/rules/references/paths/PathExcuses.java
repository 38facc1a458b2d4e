package dev.agentsmd.rules.references.paths;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Mentions;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tells where a file's own words say that a path need not exist. */
final class PathExcuses {
  private final InstructionFile file;
  private final Workspace workspace;
  private final PathResolver resolver;
  private final Supplier<ExpectedPlaces> expectedPlaces;

  private final Map<String, List<Mention>> byPath = new HashMap<>();
  private final Map<String, Set<Section>> excusingSections = new HashMap<>();
  private final Map<String, Boolean> denied = new HashMap<>();
  private @Nullable Map<Section, Integer> imaginedFrom;

  PathExcuses(
      InstructionFile file,
      Workspace workspace,
      PathResolver resolver,
      Supplier<ExpectedPlaces> expectedPlaces) {
    this.file = file;
    this.workspace = workspace;
    this.resolver = resolver;
    this.expectedPlaces = expectedPlaces;
  }

  /**
   * An example goes on for its section. A path that is called optional, made or gone is so in the
   * whole file.
   */
  boolean isExcused(Mention mention) {
    Set<Section> excusing =
        excusingSections.computeIfAbsent(mention.path(), this::sectionsThatExcuse);
    return excusing.contains(file.document().root())
        || excusing.contains(mention.block().section());
  }

  private Set<Section> sectionsThatExcuse(String path) {
    Section wholeFile = file.document().root();
    return mentionsOf(path).stream()
        .filter(mention -> !resolver.resolves(mention) && !isClaimedToExist(mention))
        .map(mention -> Stance.isSaidToBeAbsent(mention) ? wholeFile : mention.block().section())
        .collect(toSet());
  }

  boolean isDeniedInTheFile(Mention mention) {
    return denied.computeIfAbsent(
        mention.path(),
        path -> mentionsOf(path).stream().anyMatch(each -> Stance.of(each) == Stance.DENIED));
  }

  private List<Mention> mentionsOf(String path) {
    if (byPath.isEmpty()) {
      byPath.putAll(Mentions.in(file.document()).stream().collect(groupingBy(Mention::path)));
    }
    return byPath.getOrDefault(path, List.of());
  }

  private boolean isClaimedToExist(Mention mention) {
    Stance stance = Stance.of(mention);
    // A file that another skill has under the same path is not one to be made.
    boolean isAnotherSkills =
        file.kind().isSkill() && !workspace.tree().endingWith(mention.path()).isEmpty();
    return (stance == Stance.PLAIN && !followsAnImaginedCase(mention))
        || (stance == Stance.SUPPOSED && isAnotherSkills)
        || (stance == Stance.EXAMPLE && expectedPlaces.get().isAmongRealExamples(mention));
  }

  /** A walk-through that opens with imagined code goes on to the end of its section. */
  private boolean followsAnImaginedCase(Mention mention) {
    if (imaginedFrom == null) {
      imaginedFrom =
          file.document().blocks().stream()
              .filter(block -> block instanceof CodeBlock && Stance.isImagined(block))
              .collect(toMap(Block::section, block -> block.span().start(), Math::min));
    }
    return imaginedFrom.getOrDefault(mention.block().section(), Integer.MAX_VALUE)
        < mention.span().start();
  }
}
