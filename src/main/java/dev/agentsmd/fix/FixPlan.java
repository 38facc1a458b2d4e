package dev.agentsmd.fix;

import dev.agentsmd.repo.FileChange;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import java.util.List;

/**
 * The changes that mend some findings, all proved by the ledger.
 *
 * @param mended the findings whose fixes are in it
 * @param open the findings that were to be fixed and need a person, each with the reason
 */
public record FixPlan(
    List<FileChange> changes,
    List<Finding> mended,
    List<Moved> moves,
    List<Open> open,
    Inspection before,
    Inspection after) {
  /** A finding that its fix could not settle. */
  public record Open(Finding finding, String reason) {}

  public boolean isEmpty() {
    return changes.isEmpty();
  }

  public Ledger.Account account() {
    return Ledger.account(changes);
  }
}
