package dev.agentsmd.report;

import java.util.Locale;

/** How the constants of an enum are written in reports. */
final class Names {
  private Names() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
