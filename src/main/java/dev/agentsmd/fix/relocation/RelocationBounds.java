package dev.agentsmd.fix.relocation;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Span;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * What our own planner would never do with a file, for holding a plan that no person wrote to it.
 */
@API(status = INTERNAL)
public final class RelocationBounds {
  private final PinnedLines pinned;
  private final Optional<String> folder;

  public RelocationBounds(InstructionFile file, Workspace workspace) {
    pinned = new PinnedLines(file, workspace);
    folder =
        file.kind().isIncluded() ? Optional.empty() : new DocumentFolder(file, workspace).path();
  }

  /** Where the documents go. Empty if no text can leave. */
  public Optional<String> folder() {
    return folder;
  }

  public boolean mayLeave(Span span) {
    return !pinned.touches(span);
  }
}
