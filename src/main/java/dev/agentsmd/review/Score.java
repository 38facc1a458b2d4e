package dev.agentsmd.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toMap;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Essentials;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Words;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * One file's marks. Each starts at 5 and loses a point for each rule with a warning or a note in
 * it, and two for each with an error, down to 1.
 *
 * @param losses for each mark, the findings that cost it points
 * @param verification from 0 to 5, for the checks that load with the file
 */
public record Score(InstructionFile file, Map<Mark, List<Finding>> losses, int verification) {
  private static final int BEST = 5;
  private static final Words OCCASION = Words.of("before, after, when, whenever, always");

  /** What is marked. */
  public enum Mark {
    FRESHNESS,
    CLARITY,
    COMPLETENESS,
    CONSISTENCY,
    ACTIONABILITY
  }

  static Score of(InstructionFile file, List<Finding> findings, Workspace workspace) {
    Collection<Finding> worstOfEachRule =
        findings.stream()
            .collect(
                toMap(
                    Finding::rule,
                    finding -> finding,
                    (first, other) -> first.severity().isAtLeast(other.severity()) ? first : other,
                    TreeMap::new))
            .values();
    return new Score(
        file,
        worstOfEachRule.stream()
            .collect(groupingBy(Score::markOf, () -> new EnumMap<>(Mark.class), toList())),
        verification(file, findings, workspace));
  }

  private static Mark markOf(Finding finding) {
    return switch (Catalogue.require(finding.rule()).question()) {
      case TRUTH -> Mark.FRESHNESS;
      case TOKEN_VALUE, VERBOSITY, META_DESCRIPTION, PLACEMENT -> Mark.CLARITY;
      case COMPLETENESS, LOADING -> Mark.COMPLETENESS;
      case DUPLICATION, SCOPE -> Mark.CONSISTENCY;
      case ACTIONABILITY, SAFETY -> Mark.ACTIONABILITY;
    };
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
            .filter(Essentials::isVerification)
            .toList();
    if (checks.isEmpty()) {
      return 0;
    }
    return (checks.stream().anyMatch(Essentials::isTest) ? 2 : 0)
        + (checks.stream().anyMatch(check -> !Essentials.isTest(check)) ? 1 : 0)
        + (checks.stream().anyMatch(Score::saysWhen) ? 1 : 0)
        + (findings.stream().noneMatch(finding -> finding.rule().equals("dead-command")) ? 1 : 0);
  }

  private static boolean saysWhen(Command check) {
    Block block = check.block();
    return OCCASION.occurIn(block.section().title())
        || OCCASION.occurIn(check.remark())
        || block.lead().map(Passage::prose).filter(OCCASION::occurIn).isPresent()
        || (block instanceof Passage passage && OCCASION.occurIn(passage.prose()));
  }

  public String path() {
    return file.path();
  }

  public int points(Mark mark) {
    return Math.max(
        1,
        BEST
            - losses.getOrDefault(mark, List.of()).stream()
                .mapToInt(finding -> finding.severity() == Severity.ERROR ? 2 : 1)
                .sum());
  }

  /** Of 25. */
  public int total() {
    return Stream.of(Mark.values()).mapToInt(this::points).sum();
  }
}
