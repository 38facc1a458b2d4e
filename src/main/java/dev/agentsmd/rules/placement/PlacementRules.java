package dev.agentsmd.rules.placement;

import dev.agentsmd.rules.Rule;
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
          new UnmarkedOverride(),
          new InlineWorkflow(),
          new PatternConvention(),
          new MissingVerification(),
          new MissingSection());

  private PlacementRules() {}
}
