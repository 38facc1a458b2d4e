package dev.agentsmd.cli;

import dev.agentsmd.config.Config;
import dev.agentsmd.config.ConfigReader;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Linter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.Callable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that works on one folder. */
abstract class RepositoryCommand implements Callable<Integer> {
  final Terminal terminal;

  @Parameters(
      paramLabel = "DIR",
      arity = "0..1",
      description =
          "A work tree or a folder in one, a bare repository or a plain folder. Default: here.")
  Path folder = Path.of(".");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: text.")
  Format format = Format.TEXT;

  RepositoryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  abstract int run(LocalRepository repository);

  @Override
  public final Integer call() {
    try (LocalRepository repository = LocalRepository.open(folder)) {
      return run(repository);
    }
  }

  /** A linter with the configuration that a snapshot holds. */
  final Linter linterFor(Snapshot configured) {
    Config config =
        configured
            .realFile(Config.PATH)
            .flatMap(configured::read)
            .map(file -> ConfigReader.read(file, Catalogue.ids()))
            .orElse(Config.DEFAULT);
    return new Linter(Catalogue.RULES, config, LocalDate.now(ZoneOffset.UTC), terminal.progress());
  }
}
