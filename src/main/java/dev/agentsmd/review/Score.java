package dev.agentsmd.review;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Config;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One file's marks, each from 1 to 5. {@link ScoreFormula} has the formula.
 *
 * @param losses for each mark, the findings that count against it
 * @param verification from 0 to 5, for the checks that load with the file
 * @param budget the most lines that the file should have
 */
public record Score(
    InstructionFile file,
    Map<Mark, List<Finding>> losses,
    int verification,
    @API(status = INTERNAL) int budget) {
  private static final int BEST = 5;

  /** What is marked. */
  public enum Mark {
    FRESHNESS,
    CLARITY,
    COMPLETENESS,
    CONSISTENCY,
    ACTIONABILITY
  }

  public Score(InstructionFile file, Map<Mark, List<Finding>> losses, int verification) {
    this(file, losses, verification, Config.DEFAULT.linesFor(file));
  }

  static Score of(InstructionFile file, List<Finding> findings, Workspace workspace) {
    int budget = workspace.config().linesFor(file);
    Map<Mark, List<Finding>> losses = new EnumMap<>(Mark.class);
    for (Finding finding : findings.stream().sorted(Finding.WORST_FIRST).toList()) {
      ScoreFormula.marksOf(finding, budget)
          .forEach(mark -> losses.computeIfAbsent(mark, key -> new ArrayList<>()).add(finding));
    }
    losses
        .entrySet()
        .removeIf(
            loss -> ScoreFormula.cost(loss.getKey(), loss.getValue(), file.source(), budget) == 0);
    return new Score(file, losses, verification(file, findings, workspace), budget);
  }

  /**
   * Two points for a test command, one for a linter or other check, one for saying when to run
   * them, one if no command is dead.
   */
  private static int verification(
      InstructionFile file, List<Finding> findings, Workspace workspace) {
    List<InstructionFile> parts = workspace.instructions().withImports(file);
    List<Command> checks =
        parts.stream()
            .flatMap(part -> Commands.in(part.document()).stream())
            .filter(EssentialText::isVerification)
            .toList();
    if (checks.isEmpty()) {
      return 0;
    }
    return (checks.stream().anyMatch(EssentialText::isTest) ? 2 : 0)
        + (checks.stream().anyMatch(check -> !EssentialText.isTest(check)) ? 1 : 0)
        + (checks.stream().anyMatch(Score::saysWhen) ? 1 : 0)
        + (findings.stream().noneMatch(finding -> finding.rule().equals("dead-command")) ? 1 : 0);
  }

  private static boolean saysWhen(Command check) {
    Block block = check.block();
    Words occasion = block.vocabulary().words("check-occasion");
    return occasion.occurIn(block.section().title())
        || occasion.occurIn(check.remark())
        || block.lead().map(Passage::prose).filter(occasion::occurIn).isPresent()
        || (block instanceof Passage passage && occasion.occurIn(passage.prose()));
  }

  public String path() {
    return file.path();
  }

  public int points(Mark mark) {
    List<Finding> against = losses.getOrDefault(mark, List.of());
    return Math.max(1, BEST - ScoreFormula.cost(mark, against, file.source(), budget));
  }

  /** Of 25. */
  public int total() {
    return Stream.of(Mark.values()).mapToInt(this::points).sum();
  }
}
