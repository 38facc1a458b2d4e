package dev.agentsmd.fix.relocation;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The sort of text that a section is, which decides its document and its pointer. */
enum Subject {
  RULES(null),
  /** Where the files are. */
  LAYOUT(Theme.ARCHITECTURE),
  /** How the parts work together. */
  ARCHITECTURE(Theme.ARCHITECTURE),
  /** One feature or subsystem. */
  FEATURE(Theme.ARCHITECTURE),
  COMMANDS(Theme.COMMANDS),
  SETUP(Theme.SETUP),
  TESTING(Theme.TESTING),
  RELEASE(Theme.RELEASE),
  TROUBLESHOOTING(Theme.TROUBLESHOOTING),
  HISTORY(Theme.HISTORY),
  TASKS(Theme.TASKS),
  /** Endpoints, schemas and other things to look up. */
  REFERENCE(null),
  LINKS(null);

  private final @Nullable Theme theme;

  Subject(@Nullable Theme theme) {
    this.theme = theme;
  }

  /** The shared document in which a small topic of this sort can stand. */
  Optional<Theme> theme() {
    return Optional.ofNullable(theme);
  }

  /** Its name in {@link Weights}. */
  String question() {
    return "is " + name().toLowerCase(Locale.ROOT);
  }
}
