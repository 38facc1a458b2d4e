package dev.agentsmd.cli;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Config;
import dev.agentsmd.config.ConfigReader;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.text.Quote;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** A command that works on one repository. */
abstract class RepositoryCommand implements Callable<Integer> {
  final Terminal terminal;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "One of ${COMPLETION-CANDIDATES}. Default: text.")
  Format format = Format.TEXT;

  RepositoryCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The files and folders on the command line. */
  abstract List<Path> given();

  abstract int run(LocalRepository repository);

  /** What the progress line says. */
  String activity() {
    return "Checking";
  }

  @Override
  public final Integer call() {
    terminal.progress().start(activity());
    try (LocalRepository repository =
        LocalRepository.open(
            given().isEmpty() ? List.of(Path.of(".")) : given(), terminal.environment())) {
      return run(repository);
    } finally {
      terminal.progress().stop();
    }
  }

  /** The paths that were given, and for a link also the file that its findings are reported in. */
  static List<String> targets(LocalRepository repository, Snapshot snapshot) {
    return repository.paths().stream()
        .flatMap(path -> Stream.concat(Stream.of(path), snapshot.realFile(path).stream()))
        .distinct()
        .toList();
  }

  static Predicate<String> isTarget(LocalRepository repository, Snapshot snapshot) {
    List<String> targets = targets(repository, snapshot);
    return path -> targets.stream().anyMatch(target -> RepoPaths.isWithin(path, target));
  }

  /** The fix command for the same paths, ready to be pasted into a shell. */
  final String fixCommand(String... options) {
    Stream<String> paths = given().stream().map(Path::toString).filter(path -> !path.equals("."));
    return Stream.of(Stream.of("agentsmd", "fix"), Stream.of(options), paths)
        .flatMap(words -> words)
        .map(
            word ->
                word.matches("[\\w./,@:=+-]+")
                    ? word
                    : "'" + Quote.plain(word).replace("'", "'\\''") + "'")
        .collect(joining(" "));
  }

  /** A linter with the configuration that a snapshot holds. */
  final Linter linterFor(Snapshot configured) {
    Config config =
        configured
            .realFile(Config.PATH)
            .flatMap(configured::read)
            .map(file -> ConfigReader.read(file, Catalogue.ids()))
            .orElse(Config.DEFAULT);
    return new Linter(config, LocalDate.now(ZoneOffset.UTC));
  }
}
