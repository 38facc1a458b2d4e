package dev.agentsmd.report;

import dev.agentsmd.rules.Finding;
import java.util.Locale;

/** How the constants of an enum are written in reports. */
final class Names {
  private Names() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** What follows a rule's id where the finding is not the rule's own. */
  static String author(Finding finding) {
    return finding.byModel() ? ", by the model" : "";
  }
}
