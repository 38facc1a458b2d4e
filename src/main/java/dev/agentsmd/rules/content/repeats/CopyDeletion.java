package dev.agentsmd.rules.content.repeats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.text.Sorted;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Deletes those excerpts of a file that can go and leave sound Markdown behind. */
@API(status = INTERNAL)
public final class CopyDeletion {
  private CopyDeletion() {}

  public static List<Step> of(InstructionFile file, List<Excerpt> copies) {
    return copies.stream()
        .filter(copy -> !file.document().isInStep(copy.span()) && !copy.isLeadIn())
        .collect(groupingBy(Excerpt::block, IdentityHashMap::new, toList()))
        .values()
        .stream()
        .sorted(Comparator.comparingInt(ofOneBlock -> ofOneBlock.get(0).position()))
        .flatMap(ofOneBlock -> inOneBlock(file, ofOneBlock))
        .toList();
  }

  /** Deletes a section with its heading, if it holds the copies and nothing else. */
  public static Optional<Step> ofSection(InstructionFile file, List<Excerpt> copies) {
    Section section = copies.get(0).section();
    int position = section.heading().end();
    for (Excerpt copy : copies) {
      if (!copy.section().equals(section) || hasWords(file, position, copy.span().start())) {
        return Optional.empty();
      }
      position = copy.span().end();
    }
    return section.level() > 1 && !hasWords(file, position, section.span().end())
        ? Optional.of(Step.edit(file, section.span(), ""))
        : Optional.empty();
  }

  private static boolean hasWords(InstructionFile file, int from, int to) {
    return IntStream.range(from, to)
        .map(file.source().text()::charAt)
        .anyMatch(Character::isLetter);
  }

  private static Stream<Step> inOneBlock(InstructionFile file, List<Excerpt> copies) {
    Excerpt first = copies.get(0);
    if (first.form() == Excerpt.Form.ROW) {
      return Stream.of(TextDeletion.ofLines(file, first.span()));
    }
    if (first.block() instanceof Passage passage) {
      if (copies.size() == passage.sentences().size() && passage.standsAlone()) {
        return Stream.of(TextDeletion.ofLines(file, passage.span()));
      }
      return copies.size() == 1
          ? TextDeletion.of(file, passage.sentenceAt(first.span().start())).stream()
          : Stream.empty();
    }
    if (Sorted.within(Excerpt.in(file.document()), Excerpt::span, first.block().span()).size()
        > copies.size()) {
      return copies.stream().map(copy -> TextDeletion.ofLines(file, copy.span()));
    }
    // A lead-in would be left with nothing to lead to.
    return first.block().lead().isPresent()
        ? Stream.empty()
        : Stream.of(TextDeletion.ofLines(file, first.block().span()));
  }
}
