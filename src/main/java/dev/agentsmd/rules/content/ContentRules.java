package dev.agentsmd.rules.content;

import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.analysis.ConflictRule;
import java.util.List;

/** The "Content" family. */
public final class ContentRules {
  public static final List<Rule> ALL =
      List.of(
          new VagueInstruction(),
          ConflictRule.CONTRADICTION,
          new DuplicateInstruction(),
          new StaleNote(),
          new Placeholder(),
          new LinterJob(),
          new InferrableCommand(),
          new DefaultBehavior(),
          new DirectoryTree(),
          new MetaDescription(),
          new VerboseWording(),
          new VolatileCount(),
          new EmphasisOveruse(),
          new MocksInternals());

  private ContentRules() {}
}
