package dev.agentsmd.cli;

import dev.agentsmd.repo.BadInputException;
import java.util.Locale;

/** The values of {@code --format}. */
enum Format {
  TEXT,
  JSON,
  SARIF,
  GITHUB,
  MARKDOWN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  BadInputException unsupportedBy(String command) {
    return new BadInputException("`" + command + "` has no " + this + " format.");
  }
}
