package dev.agentsmd.fix;

/** One section that a relocation moved, and why it went there. */
public record Moved(String from, String section, int lines, String to, String why) {}
