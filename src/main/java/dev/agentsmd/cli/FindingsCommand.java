package dev.agentsmd.cli;

import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.report.Sarif;
import dev.agentsmd.report.WorkflowCommands;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** A command that prints findings, and fails if they are bad enough. */
abstract class FindingsCommand extends RepositoryCommand {
  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      completionCandidates = CompletionCommand.Levels.class,
      description = "Exit 1 at this level or above: note, warning, error or off. Default: warning.")
  @Nullable Severity failOn;

  FindingsCommand(Terminal terminal) {
    super(terminal);
  }

  /** A line on the findings that are not shown, if there are any. */
  static String outside(Inspection all, Inspection shown, LocalRepository repository) {
    int count = all.findings().size() - shown.findings().size();
    List<String> paths = repository.paths();
    return count == 0
        ? ""
        : Quote.count(count, "finding")
            + (count == 1 ? " lies outside " : " lie outside ")
            + (paths.size() == 1 ? Quote.fill("{}", paths.get(0)) : "these paths")
            + ".\n";
  }

  /** Prints the findings in the files and folders that were given, and gives the exit code. */
  final int report(
      Inspection all,
      LocalRepository repository,
      Function<Inspection, String> text,
      Function<Inspection, String> json,
      Function<Inspection, String> markdown) {
    Predicate<String> isTarget = isTarget(repository, all.snapshot());
    Inspection inspection = all.keeping(finding -> isTarget.test(finding.path()));
    if (format == Format.SARIF || format == Format.GITHUB) {
      all.remarks().forEach(terminal::remark);
    }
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
    if (inspection.findings().stream().anyMatch(finding -> finding.fails(threshold))) {
      return Main.FINDINGS;
    }
    if (!inspection.gaps().isEmpty()) {
      throw new BadInputException("The check is incomplete. " + inspection.gaps().get(0));
    }
    return Main.CLEAN;
  }
}
