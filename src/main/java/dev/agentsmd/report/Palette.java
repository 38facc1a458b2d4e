package dev.agentsmd.report;

import dev.agentsmd.config.Severity;

/** Colours for a terminal, or none. */
public record Palette(boolean coloured) {
  String bold(String text) {
    return paint("1", text);
  }

  String dim(String text) {
    return paint("2", text);
  }

  String of(Severity severity, String text) {
    return paint(
        severity == Severity.ERROR ? "1;31" : severity == Severity.WARNING ? "1;33" : "1;36", text);
  }

  private String paint(String code, String text) {
    return coloured ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
  }
}
