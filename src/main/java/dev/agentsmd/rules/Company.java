package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.analysis.SharedContext;

/**
 * The released name of {@link SharedContext}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public final class Company {
  private Company() {}

  public static boolean alwaysHas(
      InstructionFile earlier, InstructionFile later, Workspace workspace) {
    return SharedContext.alwaysHas(earlier, later, workspace);
  }

  public static boolean loadTogether(
      InstructionFile one, InstructionFile other, Workspace workspace) {
    return SharedContext.loadTogether(one, other, workspace);
  }
}
