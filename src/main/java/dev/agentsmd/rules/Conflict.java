package dev.agentsmd.rules;

import dev.agentsmd.rules.analysis.ConflictSearch;
import dev.agentsmd.text.Quote;
import java.util.List;

/** Two orders that disagree, in files that load together. The second is the deeper or later one. */
public record Conflict(Sort sort, Statement first, Statement second) {
  /** How the disagreement is to be read. */
  public enum Sort {
    TRUE,
    CONDITIONAL,
    MARKED_OVERRIDE,
    UNMARKED_OVERRIDE
  }

  private static final Workspace.Shared<List<Conflict>> ALL =
      new Workspace.Shared<>(ConflictSearch::in);

  public static List<Conflict> in(Workspace workspace) {
    return workspace.get(ALL);
  }

  /** Both orders, quoted, for a message that stands on the second. */
  public String quoted() {
    return Quote.fill("{} goes against {} at ", second.sentence().text(), first.sentence().text())
        + first.place();
  }
}
