package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Token;
import dev.agentsmd.document.Words;
import dev.agentsmd.project.PackageManagers;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a command that installs with another package manager than the package's own. */
final class WrongPackageManager implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("wrong-package-manager", Severity.WARNING, Question.TRUTH);

  /** Running a script with another manager works. These write a second lockfile. */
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
    if (file.kind().isSkill()) {
      return Stream.empty();
    }
    List<Command> commands = Commands.in(file.document());
    Set<List<Object>> shown =
        commands.stream()
            .filter(WrongPackageManager::installs)
            .map(command -> List.<Object>of(command.block().section(), command.program()))
            .collect(toSet());
    return commands.stream()
        .filter(WrongPackageManager::installs)
        .flatMap(
            command ->
                choiceFor(command, file, workspace)
                    // Where the right tool is shown too, this is an alternative or a comparison.
                    .filter(
                        choice ->
                            !choice.tool().equals(command.program())
                                && !shown.contains(
                                    List.<Object>of(command.block().section(), choice.tool()))
                                && !isUsedElsewhere(command, file, workspace))
                    .filter(
                        choice ->
                            Stance.of(command.span(), command.block(), command.remark())
                                    == Stance.PLAIN
                                && !(command.block() instanceof Passage passage
                                    && Words.split(passage.text()).contains(choice.tool())))
                    .map(choice -> finding(file, command, choice))
                    .stream());
  }

  /** With a package's name after it, the command may be for the project's users. */
  private static boolean installs(Command command) {
    List<Token> arguments = command.arguments();
    return !arguments.isEmpty()
        && INSTALLING.contains(arguments.get(0).text())
        && arguments.stream()
            .skip(1)
            .allMatch(
                word ->
                    word.text().startsWith("--") && !word.text().matches("--(global|prefix).*"));
  }

  private static Optional<PackageManagers.Choice> choiceFor(
      Command command, InstructionFile file, Workspace workspace) {
    Optional<String> folder =
        command.folder().isEmpty()
            ? Optional.of(file.folder())
            : new Resolver(workspace, file).folders(command.folder()).stream().findFirst();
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
    return INFO.at(
            file,
            command.span(),
            Quote.code(command.text())
                + " uses "
                + command.program()
                + ", but "
                + Quote.code(choice.evidence())
                + " says "
                + choice.tool()
                + ".")
        .withFix(
            Optional.of(Fix.replace(false, file, command.span(), install))
                .filter(fix -> command.arguments().size() == 1));
  }
}
