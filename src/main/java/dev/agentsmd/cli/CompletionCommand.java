package dev.agentsmd.cli;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Catalogue;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(description = "Print a script that completes commands, options and rule ids in a shell.")
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "SHELL", description = "One of ${COMPLETION-CANDIDATES}.")
  Shell shell = Shell.BASH;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    // The one script serves both shells: in zsh it loads the emulation of bash's completion.
    terminal.print(AutoComplete.bash("agentsmd", Main.commandLine(terminal, name -> true)));
    return Main.CLEAN;
  }

  enum Shell {
    BASH,
    ZSH;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static final class RuleIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Catalogue.ids().iterator();
    }
  }

  static final class AgentIds implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Agents.ids().iterator();
    }
  }

  static final class Levels implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.of(Severity.values()).map(Severity::id).iterator();
    }
  }
}
