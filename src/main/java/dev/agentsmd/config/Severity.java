package dev.agentsmd.config;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
  OFF,
  NOTE,
  WARNING,
  ERROR;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean isAtLeast(Severity other) {
    return compareTo(other) >= 0;
  }

  /** As a threshold, {@link #OFF} is never reached. */
  public boolean reaches(Severity threshold) {
    return threshold != OFF && isAtLeast(threshold);
  }
}
