package dev.agentsmd.cli;

import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.report.Sarif;
import dev.agentsmd.report.WorkflowCommands;
import dev.agentsmd.rules.Inspection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prints findings, and fails if they are bad enough. */
abstract class FindingsCommand extends RepositoryCommand {
  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      description = "Exit 1 at this level or above: note, warning, error or off. Default: warning.")
  @Nullable Severity failOn;

  FindingsCommand(Terminal terminal) {
    super(terminal);
  }

  /** Prints the findings below the folder that was given, and gives the exit code. */
  final int report(
      Inspection all,
      LocalRepository repository,
      Function<Inspection, String> text,
      Function<Inspection, String> json,
      Function<Inspection, String> markdown) {
    Inspection inspection =
        all.keeping(finding -> RepoPaths.isWithin(finding.path(), repository.scope()));
    terminal.print(
        switch (format) {
          case TEXT -> text.apply(inspection);
          case JSON -> json.apply(inspection);
          case MARKDOWN -> markdown.apply(inspection);
          case SARIF -> Sarif.of(inspection);
          case GITHUB -> WorkflowCommands.of(inspection);
        });
    Severity threshold =
        failOn != null ? failOn : inspection.workspace().config().failOn().orElse(Severity.WARNING);
    if (inspection.findings().stream().anyMatch(finding -> finding.severity().reaches(threshold))) {
      return Main.FINDINGS;
    }
    if (!inspection.gaps().isEmpty()) {
      throw new BadInputException("The check is incomplete. " + inspection.gaps().get(0));
    }
    return Main.CLEAN;
  }
}
