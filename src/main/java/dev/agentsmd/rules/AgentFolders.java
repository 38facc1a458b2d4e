package dev.agentsmd.rules;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.analysis.WritablePaths;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells by its place whether a document is written for agents, and not for people. */
final class AgentFolders implements Predicate<String> {
  private static final String READER = "(?:agents?|ai|llms?|claude|codex|copilot|cursor|gemini)";
  private static final String READING =
      "(?:docs?|guides?|guidelines|instructions|context|references?|conventions|standards)";
  private static final Pattern FOR_AGENTS =
      Pattern.compile("(?i)(?:^|/)(?:\\.?%1$s[/_-]%2$s|(docs?)/%1$s)/".formatted(READER, READING));

  private final FileTree tree;
  private final Optional<String> configured;
  private final Map<String, Boolean> sites = new HashMap<>();

  AgentFolders(FileTree tree, Optional<String> configured) {
    this.tree = tree;
    this.configured = configured;
  }

  @Override
  public boolean test(String path) {
    if (configured.filter(folder -> RepoPaths.isWithin(path, folder)).isPresent()) {
      return true;
    }
    Matcher place = FOR_AGENTS.matcher(path);
    return place.find() && (place.group(1) == null || !isSite(path.substring(0, place.end(1))));
  }

  /** In a published site, {@code docs/agents} is about the product's agents. */
  private boolean isSite(String docs) {
    return sites.computeIfAbsent(docs, folder -> WritablePaths.isPublishedSite(folder, tree));
  }
}
