package dev.agentsmd.agents;

import dev.agentsmd.text.Source;
import java.util.Optional;

/**
 * One file in an agent's context.
 *
 * @param path where the agent finds it, which may be a symlink
 * @param target the file that it reads there
 * @param hops how many imports lead to it; 0 for a file that the agent looks for itself
 */
public record Loaded(
    String path, String target, Source source, When when, int hops, Optional<Cut> cut) {
  /** What brings a file in. */
  public enum When {
    AT_START,
    ON_TOUCH,
    IF_STARTED_THERE
  }

  /**
   * Where a limit ends the file.
   *
   * @param offset the first character that the agent does not get
   * @param total the size of all that counts towards the limit, up to the end of this file
   */
  public record Cut(int offset, Agent.Limit limit, int total) {}
}
