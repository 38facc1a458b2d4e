package dev.agentsmd.rules.content;

import dev.agentsmd.rules.Rule;
import java.util.List;

/** The "Content" family. */
public final class ContentRules {
  public static final List<Rule> ALL = List.of(new VagueInstruction());

  private ContentRules() {}
}
