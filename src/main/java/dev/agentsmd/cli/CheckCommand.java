package dev.agentsmd.cli;

import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.Markdown;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Report every finding in one tree.")
final class CheckCommand extends FindingsCommand {
  @Parameters(
      paramLabel = "PATH",
      description = "The files and folders to check, all in one repository. Default: here.")
  List<Path> paths = new ArrayList<>();

  @Option(
      names = "--rev",
      paramLabel = "REV",
      description = "Check this revision and not the work tree.")
  @Nullable String revision;

  @Option(
      names = "--rule",
      paramLabel = "RULE",
      completionCandidates = CompletionCommand.RuleIds.class,
      split = ",",
      description = "Report only this rule, even if it is off. Repeatable.")
  Set<String> rules = new LinkedHashSet<>();

  @Mixin ModelOption model = new ModelOption();

  CheckCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  List<Path> given() {
    return paths;
  }

  @Override
  int run(LocalRepository repository) {
    rules.forEach(Catalogue::require);
    Snapshot snapshot = revision == null ? repository.current() : repository.at(revision);
    for (String path : repository.paths()) {
      if (!snapshot.tree().exists(path)) {
        terminal.remark(Quote.fill("{} was not checked: git has nothing there to commit.", path));
      }
    }
    Optional<SecondOpinion> opinion = model.opinion(repository, terminal);
    Inspection own = linterFor(snapshot).enabling(rules).inspect(snapshot);
    Inspection all =
        (opinion.isPresent() ? opinion.get().extend(own, isTarget(repository, snapshot)) : own)
            .keeping(finding -> rules.isEmpty() || rules.contains(finding.rule()));
    String fix = rules.isEmpty() ? fixCommand() : fixCommand("--rule", String.join(",", rules));
    return report(
        all,
        repository,
        shown ->
            TextReport.of(shown, "", fix, terminal.palette()) + outside(all, shown, repository),
        JsonReport::of,
        Markdown::of);
  }
}
