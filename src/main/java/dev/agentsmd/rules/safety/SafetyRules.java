package dev.agentsmd.rules.safety;

import dev.agentsmd.rules.Rule;
import java.util.List;

/** The "Safety" family. */
public final class SafetyRules {
  public static final List<Rule> ALL =
      List.of(
          new Secret(),
          new HiddenText(),
          new DangerousInstruction(),
          new LocalFileCommitted(),
          new MachinePath());

  private SafetyRules() {}
}
