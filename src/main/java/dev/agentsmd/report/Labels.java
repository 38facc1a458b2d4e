package dev.agentsmd.report;

import dev.agentsmd.rules.Finding;
import java.util.Locale;

/** How reports write the constants of an enum, and the author of a finding. */
final class Labels {
  private Labels() {}

  static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** What follows a rule's id where the finding is not the rule's own. */
  static String author(Finding finding) {
    return finding.byModel() ? ", by the model" : "";
  }
}
