package dev.agentsmd.rules.references.commands;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Invocation;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.PathResolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One name in one command, and what the manifests that the command could meet say of it. */
@API(status = INTERNAL)
public record CommandUse(
    InstructionFile file,
    Workspace workspace,
    Ecosystem ecosystem,
    Command command,
    Invocation invocation) {
  public static final Pattern NAME = Pattern.compile("[\\w:@][\\w:./@+-]*(?<![:.])");

  /** Names that scripts often have and programs do not. */
  private static final Pattern SCRIPT_NAME =
      Pattern.compile(
          ".+:.+|(build|dev|test|lint|format|fmt|clean|typecheck|type-check|check|generate"
              + "|preview|coverage|e2e|release|watch|docs|migrate|seed|verify|validate"
              + "|storybook|codegen)(-.+)?");

  /** Names as short as "tsc" seldom resemble their package's. */
  private static final int SHORT_PROGRAM = 3;

  public static List<CommandUse> in(InstructionFile file, Workspace workspace) {
    List<CommandUse> uses = new ArrayList<>();
    for (Command command : Commands.in(file.document())) {
      for (Ecosystem ecosystem : Project.ECOSYSTEMS) {
        for (Invocation invocation : ecosystem.parse(command)) {
          uses.add(new CommandUse(file, workspace, ecosystem, command, invocation));
        }
      }
    }
    uses.removeIf(
        use ->
            !NAME.matcher(use.name()).matches() || use.command.folder().equals(Commands.ELSEWHERE));
    return uses;
  }

  /** The same command, as another tree would run it. */
  public CommandUse against(Workspace other) {
    return new CommandUse(file, other, ecosystem, command, invocation);
  }

  public String name() {
    return invocation.target().text();
  }

  public boolean namesAPackage() {
    return invocation.sort() == Invocation.Sort.PACKAGE;
  }

  /** Whether the command says where it runs. */
  public boolean isExplicit() {
    return !invocation.selector().isEmpty() || !writtenFolder().isEmpty();
  }

  /** Whether it selects a package, or runs in a folder that has a manifest of its own. */
  public boolean namesItsManifest() {
    return !invocation.selector().isEmpty()
        || (isExplicit()
            && meantManifests().stream()
                .anyMatch(manifest -> RepoPaths.endsWith(manifest.folder(), writtenFolder())));
  }

  public List<Manifest> allManifests() {
    return workspace.project().manifests(ecosystem);
  }

  /** Those that the command names or that stand above its file, nearest first. None if unknown. */
  public List<Manifest> meantManifests() {
    Project project = workspace.project();
    if (namesAPackage()) {
      return allManifests();
    }
    if (!invocation.selector().isEmpty()) {
      return selected(invocation.selector());
    }
    if (writtenFolder().isEmpty()) {
      List<Manifest> above = project.manifestsAbove(ecosystem, file.folder());
      // With none above the file, the reader is meant to go to one of the packages below.
      return above.isEmpty() && ecosystem.needsOwnManifest() ? allManifests() : above;
    }
    List<String> folders = new PathResolver(workspace, file).folders(writtenFolder());
    return folders.stream()
        .flatMap(folder -> project.manifestsAbove(ecosystem, folder).stream())
        .distinct()
        .toList();
  }

  private String writtenFolder() {
    return RepoPaths.join(command.folder(), invocation.folder());
  }

  private List<Manifest> selected(String selector) {
    if (selector.contains("*") || selector.contains("...") || selector.startsWith("!")) {
      return allManifests();
    }
    String folder = selector.replaceFirst("^\\./", "");
    return allManifests().stream()
        .filter(
            manifest ->
                ecosystem.namesOf(manifest).contains(selector)
                    || RepoPaths.endsWith(manifest.folder(), folder))
        .toList();
  }

  public boolean isDeclaredBy(Manifest manifest) {
    return namesAPackage()
        ? manifest.open() || ecosystem.selects(name(), manifest)
        : manifest.mayHave(name());
  }

  /** Whether a manifest that it is meant for has it, or it is an installed program. */
  public boolean works() {
    return meantManifests().stream().anyMatch(this::isDeclaredBy) || isProgram();
  }

  /** A broken manifest among the fixtures vouches for nothing. */
  public boolean isDeclaredAnywhere() {
    return allManifests().stream()
        .filter(
            manifest -> !(manifest.open() && Instructions.isSkippedByDefault(manifest.folder())))
        .anyMatch(this::isDeclaredBy);
  }

  private boolean isProgram() {
    Predicate<Manifest> installsIt =
        manifest ->
            manifest.requirements().containsKey(name())
                || manifest.data().get("bin", name()).isPresent();
    return invocation.sort() == Invocation.Sort.TASK_OR_PROGRAM
        && (name().contains(".")
            || name().contains("/")
            || allManifests().stream().anyMatch(installsIt));
  }

  /**
   * Outside Node, a program's name need not be a dependency's, so there a longer name must resemble
   * the project's own.
   */
  public boolean couldBeAProgram() {
    boolean isCompound = name().contains("-");
    String family = name().split("-", 2)[0] + "-";
    boolean hasSiblings =
        isCompound && knownNames().stream().anyMatch(known -> known.startsWith(family));
    boolean isNamedLikeAScript =
        SCRIPT_NAME.matcher(name()).matches() && (ecosystem.needsOwnManifest() || !isCompound);
    return invocation.sort() == Invocation.Sort.TASK_OR_PROGRAM
        && !hasSiblings
        && !isNamedLikeAScript;
  }

  /** Whether it follows "run", and no dependency or script hints at a program of its name. */
  public boolean isRunAsAScript() {
    return ecosystem.needsOwnManifest()
        && command.text().contains(" run " + name())
        && name().length() > SHORT_PROGRAM
        && allManifests().stream()
            .flatMap(
                manifest ->
                    Stream.concat(
                        manifest.requirements().keySet().stream(),
                        manifest.tasks().values().stream()))
            .noneMatch(text -> text.contains(name()));
  }

  /** The names that would work in its place. */
  public List<String> knownNames() {
    return meantManifests().stream()
        .map(manifest -> namesAPackage() ? ecosystem.namesOf(manifest) : manifest.tasks().keySet())
        .flatMap(Set::stream)
        .distinct()
        .toList();
  }
}
