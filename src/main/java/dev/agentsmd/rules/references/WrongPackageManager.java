package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.project.PackageManagers;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.PathResolver;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a command that installs with another package manager than the package's own. */
final class WrongPackageManager implements LinkFollowingRule {
  private static final RuleInfo INFO =
      new RuleInfo("wrong-package-manager", Severity.WARNING, Question.TRUTH);

  /** Among Node's managers, running a script with another works. These write a second lockfile. */
  private static final Set<String> INSTALLING = Set.of("install", "i", "ci", "add", "sync");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.origin().kind().isOnDemand()) {
      return Stream.empty();
    }
    Map<Section, List<Command>> bySection =
        Commands.in(file.document()).stream()
            .filter(WrongPackageManager::installs)
            .collect(
                groupingBy(command -> command.block().section(), LinkedHashMap::new, toList()));
    return bySection.values().stream().flatMap(installs -> among(installs, file, workspace));
  }

  /** Where a section shows the right tool too, the others are alternatives or comparisons. */
  private static Stream<Finding> among(
      List<Command> installs, InstructionFile file, Workspace workspace) {
    Set<String> shown = installs.stream().map(Command::program).collect(toSet());
    return installs.stream()
        .flatMap(
            command ->
                choiceFor(command, file, workspace).stream()
                    .filter(choice -> !shown.contains(choice.tool()) && isAnOrder(command, choice))
                    .filter(choice -> !isUsedElsewhere(command, file, workspace))
                    .map(choice -> finding(file, command, choice)));
  }

  private static boolean isAnOrder(Command command, PackageManagers.Choice choice) {
    boolean namesTheRightTool =
        command.block() instanceof Passage passage
            && Words.split(passage.text()).contains(choice.tool());
    boolean standsAlone = Words.split(command.block().section().title()).contains("standalone");
    return !namesTheRightTool
        && !standsAlone
        && Stance.of(command.span(), command.block(), command.remark()) == Stance.PLAIN;
  }

  /** With a real package's name after it, the command may be for the project's users. */
  private static boolean installs(Command command) {
    List<String> words = command.arguments().stream().map(Token::text).toList();
    if (words.isEmpty()
        || words.stream().anyMatch(word -> word.matches("-g|--(global|prefix).*"))) {
      return false;
    }
    return (words.get(0).equals("run") && command.program().matches("poetry|pipenv|pdm"))
        || (INSTALLING.contains(words.get(0))
            && words.stream()
                .skip(1)
                .allMatch(word -> word.matches("-.+|<.+>|\\[.+]|package(-name)?")));
  }

  private static Optional<PackageManagers.Choice> choiceFor(
      Command command, InstructionFile file, Workspace workspace) {
    Optional<String> folder =
        command.folder().isEmpty()
            ? Optional.of(file.folder())
            : new PathResolver(workspace, file).folders(command.folder()).stream().findFirst();
    return folder.flatMap(
        at -> PackageManagers.amongRivalsOf(command.program(), workspace.project(), at));
  }

  /** With no {@code cd}, the command may be meant for a package below that does use this tool. */
  private static boolean isUsedElsewhere(
      Command command, InstructionFile file, Workspace workspace) {
    return command.folder().isEmpty()
        && PackageManagers.lockfilesOf(command.program()).stream()
            .flatMap(name -> workspace.tree().named(name).stream())
            .anyMatch(
                lock ->
                    !RepoPaths.parent(lock).equals(file.folder())
                        && RepoPaths.isWithin(lock, file.folder())
                        && !Instructions.isSkippedByDefault(RepoPaths.parent(lock)));
  }

  private static Finding finding(
      InstructionFile file, Command command, PackageManagers.Choice choice) {
    String install = choice.tool() + (choice.tool().equals("uv") ? " sync" : " install");
    String message = "{} uses " + command.program() + ", but {} says " + choice.tool() + ".";
    Finding finding =
        INFO.at(file, command.span(), Quote.fill(message, command.text(), choice.evidence()));
    // Options differ between the tools, so only a bare command is rewritten.
    return command.arguments().size() == 1
        ? finding.withFix(Fix.replace(false, file, command.span(), install))
        : finding;
  }
}
