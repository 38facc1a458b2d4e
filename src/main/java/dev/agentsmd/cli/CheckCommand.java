package dev.agentsmd.cli;

import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.Markdown;
import dev.agentsmd.report.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Report every finding in one tree.")
final class CheckCommand extends FindingsCommand {
  @Option(
      names = "--rev",
      paramLabel = "REV",
      description = "Check this revision and not the work tree.")
  @Nullable String revision;

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(LocalRepository repository) {
    Snapshot snapshot = revision == null ? repository.current() : repository.at(revision);
    return report(
        linterFor(snapshot).inspect(snapshot),
        repository,
        inspection -> TextReport.of(inspection, "", terminal.palette()),
        JsonReport::of,
        Markdown::of);
  }
}
