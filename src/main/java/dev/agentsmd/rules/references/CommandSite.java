package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Command;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Invocation;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.List;

/** Works out which manifests a command could be run against. */
final class CommandSite {
  private final InstructionFile file;
  private final Workspace workspace;
  private final Ecosystem ecosystem;
  private final Command command;

  CommandSite(InstructionFile file, Workspace workspace, Ecosystem ecosystem, Command command) {
    this.file = file;
    this.workspace = workspace;
    this.ecosystem = ecosystem;
    this.command = command;
  }

  boolean isExplicit(Invocation invocation) {
    return !invocation.selector().isEmpty()
        || !invocation.folder().isEmpty()
        || !command.folder().isEmpty();
  }

  /**
   * The manifests that the command names or that stand above its file, nearest first. None if that
   * cannot be known.
   */
  List<Manifest> meant(Invocation invocation) {
    Project project = workspace.project();
    if (!invocation.selector().isEmpty()) {
      return selected(invocation.selector());
    }
    String written = RepoPaths.join(command.folder(), invocation.folder());
    if (written.isEmpty()) {
      List<Manifest> above = project.manifestsAbove(ecosystem, file.folder());
      // With none above the file, the reader is meant to go to one of the packages below.
      return above.isEmpty() && ecosystem.needsOwnManifest() ? project.manifests(ecosystem) : above;
    }
    return new Resolver(workspace, file)
        .folders(written).stream()
            .flatMap(folder -> project.manifestsAbove(ecosystem, folder).stream())
            .distinct()
            .toList();
  }

  private List<Manifest> selected(String selector) {
    List<Manifest> all = workspace.project().manifests(ecosystem);
    if (selector.contains("*") || selector.contains("...") || selector.startsWith("!")) {
      return all;
    }
    String folder = selector.replaceFirst("^\\./", "");
    return all.stream()
        .filter(
            manifest ->
                ecosystem.namesOf(manifest).contains(selector)
                    || RepoPaths.endsWith(manifest.folder(), folder))
        .toList();
  }
}
