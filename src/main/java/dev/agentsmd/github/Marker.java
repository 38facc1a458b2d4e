package dev.agentsmd.github;

import dev.agentsmd.rules.Finding;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/**
 * The hidden comments by which the App knows its own posts again. Each ends its post, so quoted
 * text cannot forge one.
 */
final class Marker {
  static final String SUMMARY = "<!-- agentsmd:summary -->";
  private static final Pattern FINDING = Pattern.compile("<!-- agentsmd:finding (\\w+) -->\\s*$");

  private static final Pattern PLAN =
      Pattern.compile("<!-- agentsmd:plan ([\\w-]+) -->\\s*+" + SUMMARY + "\\s*$");

  private Marker() {}

  static String plan(String name) {
    return "<!-- agentsmd:plan " + name + " -->";
  }

  static Optional<String> planIn(String summary) {
    return PLAN.matcher(summary).results().findFirst().map(match -> match.group(1));
  }

  static String finding(String fingerprint) {
    return "<!-- agentsmd:finding " + fingerprint + " -->";
  }

  static String answer(String command) {
    return "<!-- agentsmd:answer " + command + " -->";
  }

  static Optional<String> findingIn(String body) {
    return FINDING.matcher(body).results().findFirst().map(match -> match.group(1));
  }

  /**
   * A name for each finding that survives a shift of lines. Findings that are alike are numbered.
   * The owner gives the file that a path counts as.
   */
  static Map<Finding, String> fingerprints(List<Finding> findings, UnaryOperator<String> owner) {
    Map<String, Integer> seen = new HashMap<>();
    Map<Finding, String> fingerprints = new LinkedHashMap<>();
    for (Finding finding : findings) {
      String identity = owner.apply(finding.path()) + "\n" + finding.fault();
      fingerprints.put(
          finding, Digest.brief(identity + "\n" + seen.merge(identity, 1, Integer::sum)));
    }
    return fingerprints;
  }
}
