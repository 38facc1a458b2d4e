package dev.agentsmd.config;

/** How much always-loaded text a repository allows itself. */
public record Budget(int rootLines, int nestedLines, int instructions) {
  static final Budget DEFAULT = new Budget(200, 200, 150);
}
