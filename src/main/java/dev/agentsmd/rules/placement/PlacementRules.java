package dev.agentsmd.rules.placement;

import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.analysis.ConflictRule;
import java.util.List;

/** The "Placement" family. */
public final class PlacementRules {
  public static final List<Rule> ALL =
      List.of(
          new FileTooLong(),
          new MisplacedScope(),
          new LostInstruction(),
          new InstructionOverload(),
          new RepeatedInSiblings(),
          ConflictRule.UNMARKED_OVERRIDE,
          new InlineWorkflow(),
          new PatternConvention(),
          new MissingVerification(),
          new MissingSection());

  private PlacementRules() {}
}
