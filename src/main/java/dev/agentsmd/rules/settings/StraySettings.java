package dev.agentsmd.rules.settings;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.settings.SettingsFile;
import dev.agentsmd.agents.settings.SettingsFormat;
import dev.agentsmd.config.Severity;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.JsonValue;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds hooks and MCP servers in a place where Claude Code does not look. */
@API(status = INTERNAL)
public final class StraySettings {
  private StraySettings() {}

  /** A flag can load any file, so it is never an error. */
  public static Stream<Finding> in(Workspace workspace, RuleInfo rule) {
    return workspace.settings().files().stream()
        .filter(file -> file.format().isStray() && entries(file).findAny().isPresent())
        .filter(file -> !isSpokenOf(file, workspace))
        .map(
            file ->
                rule.on(file.path(), message(file.format()))
                    .withSeverity(
                        isAlsoAtHome(file, workspace) ? Severity.NOTE : Severity.WARNING));
  }

  private static String message(SettingsFormat format) {
    return "Claude Code does not read this file. "
        + switch (format) {
          case STRAY_SERVERS ->
              "A project's servers belong in `.mcp.json`, beside the `.claude` folder.";
          case STRAY_PLUGIN_HOOKS ->
              "A plugin's hooks belong in `hooks/hooks.json`, beside the `.claude-plugin` folder.";
          default -> "A project's hooks belong under `hooks` in `.claude/settings.json`.";
        };
  }

  /**
   * A server is known by its name, but another hook on the same event does not do this one's work.
   */
  private static Stream<String> entries(SettingsFile file) {
    return Stream.of(
            file.events().map(JsonValue::name),
            file.handlers().map(handler -> handler.get("command").text()),
            file.servers().map(JsonValue::name))
        .flatMap(names -> names);
  }

  /** Then it is a spare copy, and nothing is lost. */
  private static boolean isAlsoAtHome(SettingsFile stray, Workspace workspace) {
    Set<String> loaded =
        workspace
            .settings()
            .loaded()
            .filter(file -> file.root().equals(stray.root()) && file.format().isFor(Agents.CLAUDE))
            .flatMap(StraySettings::entries)
            .collect(toSet());
    return entries(stray).allMatch(loaded::contains);
  }

  /** The instructions or a script of the project say how it is loaded. */
  private static boolean isSpokenOf(SettingsFile file, Workspace workspace) {
    String flag =
        (file.format() == SettingsFormat.STRAY_SERVERS ? "--mcp-config " : "--settings ")
            + RepoPaths.below(file.root(), file.path());
    Stream<String> tasks =
        Project.ECOSYSTEMS.stream()
            .flatMap(ecosystem -> workspace.project().manifestIn(ecosystem, file.root()).stream())
            .flatMap(manifest -> manifest.tasks().values().stream());
    return Stream.concat(workspace.files().stream().map(each -> each.source().text()), tasks)
        .anyMatch(text -> text.contains(flag));
  }
}
