package dev.agentsmd.model;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.review.Review;
import dev.agentsmd.text.Source;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;

/**
 * The lines that a change adds to an instruction file. One that only moved within it is not added.
 */
final class AddedLines {
  private AddedLines() {}

  static IntPredicate of(InstructionFile file, Review review) {
    String formerPath =
        review.change().renames().entrySet().stream()
            .filter(rename -> rename.getValue().equals(file.path()))
            .map(Map.Entry::getKey)
            .findFirst()
            .orElse(file.path());
    Map<String, Integer> former = new HashMap<>();
    review.base().workspace().instructions().at(formerPath).stream()
        .flatMap(before -> before.source().text().lines())
        .forEach(line -> former.merge(line.strip(), 1, Integer::sum));
    BitSet added = new BitSet();
    Source source = file.source();
    for (int number = 1; number <= source.lineCount(); number++) {
      added.set(
          number, former.merge(source.text(source.line(number)).strip(), -1, Integer::sum) < 0);
    }
    return added::get;
  }
}
