package dev.agentsmd.rules.content.repeats;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.analysis.Procedure;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A fence with nothing but commands that one earlier place lists. A few commands picked from a
 * distant catalogue say what to run when, and are no repeat.
 */
@API(status = INTERNAL)
public record RepeatedFence(CodeBlock fence, Command original) {
  private static final int MIN_COMMANDS = 3;

  public static List<RepeatedFence> in(Document document) {
    Map<Span, List<Command>> byBlock =
        Commands.in(document).stream()
            .collect(groupingBy(command -> command.block().span(), LinkedHashMap::new, toList()));
    Map<List<String>, Command> latest = new HashMap<>();
    List<RepeatedFence> repeated = new ArrayList<>();
    for (List<Command> commands : byBlock.values()) {
      List<Command> originals =
          commands.stream()
              .flatMap(command -> Stream.ofNullable(latest.get(key(command))))
              .toList();
      if (commands.get(0).block() instanceof CodeBlock fence
          && originals.size() >= Math.max(MIN_COMMANDS, commands.size())
          && originals.size() >= linesToRun(fence)
          && !document.isInStep(fence.span())
          && !Procedure.isStage(fence.section())
          && (standJustAbove(originals, fence)
              || (fillAFence(originals) && !areNamesakes(originals.get(0).block(), fence)))) {
        repeated.add(new RepeatedFence(fence, originals.get(0)));
      }
      commands.forEach(command -> latest.put(key(command), command));
    }
    return repeated;
  }

  private static List<String> key(Command command) {
    return List.of(command.folder(), command.text());
  }

  private static long linesToRun(CodeBlock fence) {
    return fence.lines().stream()
        .filter(line -> !line.text().isBlank() && !line.text().strip().startsWith("#"))
        .count();
  }

  private static boolean standJustAbove(List<Command> originals, CodeBlock fence) {
    return originals.stream()
        .map(Command::block)
        .allMatch(
            block ->
                block instanceof Passage
                    && fence.section().trail().stream().limit(2).anyMatch(block.section()::equals));
  }

  /** "Commands" under the headings of two packages run in different places. */
  private static boolean areNamesakes(Block one, Block other) {
    return one.section().title().equals(other.section().title());
  }

  private static boolean fillAFence(List<Command> originals) {
    return originals.get(0).block() instanceof CodeBlock first
        && originals.size() == linesToRun(first)
        && originals.stream().allMatch(command -> first.span().contains(command.span()));
  }
}
