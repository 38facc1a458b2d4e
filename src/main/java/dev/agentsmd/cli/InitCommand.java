package dev.agentsmd.cli;

import dev.agentsmd.fix.scaffold.FirstFile;
import dev.agentsmd.fix.scaffold.Interview;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.Diff;
import dev.agentsmd.report.FixReport;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Write a first, minimal AGENTS.md from facts in the repository."
            + " Give a package's folder to start one there.")
final class InitCommand extends RepositoryCommand {
  @Mixin FolderArgument folder = new FolderArgument();

  @Option(names = "--dry-run", description = "Print the diff and change nothing.")
  boolean dryRun;

  private final Interview interview;

  InitCommand(Terminal terminal) {
    this(terminal, new ConsoleInterview());
  }

  InitCommand(Terminal terminal, Interview interview) {
    super(terminal);
    this.interview = interview;
  }

  @Override
  String activity() {
    return "Reading";
  }

  @Override
  List<Path> given() {
    return folder.given();
  }

  @Override
  int run(LocalRepository repository) {
    if (!dryRun) {
      repository.settleInterruptedWrite();
    }
    Snapshot snapshot = repository.current();
    List<FileChange> files =
        FirstFile.plan(
            snapshot,
            linterFor(snapshot),
            repository.scope(),
            repository.name(),
            repository.branches(),
            terminal.interactive() && !dryRun && format == Format.TEXT
                ? question -> terminal.progress().hiddenDuring(() -> interview.ask(question))
                : Interview.NONE);
    String report =
        switch (format) {
          case JSON -> FixReport.json(files);
          case TEXT, MARKDOWN -> dryRun ? Diff.of(files) : FixReport.created(files);
          default -> throw format.unsupportedBy("init");
        };
    if (!dryRun) {
      repository.write(files);
    }
    terminal.print(report);
    return Main.CLEAN;
  }
}
