package dev.agentsmd.config;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.Glob;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A repository's settings.
 *
 * @param agents the agents in use; empty to detect them
 * @param failOn empty for the default, which differs between the App and the command line
 * @param sections the topics that {@code missing-section} asks for, in order; empty for its own
 *     list
 * @param dashboard whether the App keeps an issue of the default branch's faults
 * @param model whether the App may ask the operator's model
 * @param language the tag of the language in which the model words the messages
 */
public record Config(
    Map<String, Severity> rules,
    List<Glob> exclude,
    List<PathOverride> overrides,
    Budget budget,
    List<Agent> agents,
    Severity commentOn,
    Optional<Severity> failOn,
    boolean drafts,
    Optional<String> relocateTo,
    List<String> sections,
    @API(status = INTERNAL) boolean dashboard,
    @API(status = INTERNAL) boolean model,
    @API(status = INTERNAL) Optional<String> language) {
  public static final String PATH = ".github/agentsmd.yml";
  private static final int SKILL_LINES = 500;
  public static final Config DEFAULT =
      new Config(
          Map.of(),
          List.of(),
          List.of(),
          Budget.DEFAULT,
          List.of(),
          Severity.WARNING,
          Optional.empty(),
          true,
          Optional.empty(),
          List.of());

  /** Settings without a dashboard or a model. */
  public Config(
      Map<String, Severity> rules,
      List<Glob> exclude,
      List<PathOverride> overrides,
      Budget budget,
      List<Agent> agents,
      Severity commentOn,
      Optional<Severity> failOn,
      boolean drafts,
      Optional<String> relocateTo,
      List<String> sections) {
    this(
        rules,
        exclude,
        overrides,
        budget,
        agents,
        commentOn,
        failOn,
        drafts,
        relocateTo,
        sections,
        false,
        false,
        Optional.empty());
  }

  /** Settings for some paths. A later one wins. */
  public record PathOverride(
      List<Glob> paths, Map<String, Severity> rules, Optional<Budget> budget) {
    boolean covers(String path) {
      return paths.stream().anyMatch(glob -> glob.matches(path));
    }
  }

  public boolean excludes(String path) {
    return exclude.stream().anyMatch(glob -> glob.matches(path));
  }

  /** The level set for a rule at a path, if one is. */
  public Optional<Severity> level(String rule, String path) {
    Severity level = rules.get(rule);
    for (PathOverride override : overrides) {
      if (override.rules().containsKey(rule) && override.covers(path)) {
        level = override.rules().get(rule);
      }
    }
    return Optional.ofNullable(level);
  }

  /** Whether a rule is on for any path. */
  public boolean enables(String rule, Severity byDefault) {
    return rules.getOrDefault(rule, byDefault) != Severity.OFF
        || overrides.stream()
            .anyMatch(
                override -> override.rules().getOrDefault(rule, Severity.OFF) != Severity.OFF);
  }

  public Budget budgetFor(String path) {
    return overrides.stream()
        .filter(override -> override.covers(path))
        .flatMap(override -> override.budget().stream())
        .reduce(budget, (earlier, later) -> later);
  }

  /** The most lines that a file should have, with its imports. */
  @API(status = INTERNAL)
  public int linesFor(InstructionFile file) {
    Budget allowed = budgetFor(file.path());
    if (file.kind().isSkill()) {
      return SKILL_LINES;
    }
    return file.folder().isEmpty() ? allowed.rootLines() : allowed.nestedLines();
  }

  /** The same settings with one rule switched on, as when someone asks for its fix by name. */
  public Config enabling(String rule) {
    Map<String, Severity> levels = new HashMap<>(rules);
    levels.put(rule, Severity.NOTE);
    return new Config(
        levels,
        exclude,
        overrides,
        budget,
        agents,
        commentOn,
        failOn,
        drafts,
        relocateTo,
        sections,
        dashboard,
        model,
        language);
  }
}
