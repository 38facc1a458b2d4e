package dev.agentsmd.cli;

import dev.agentsmd.fix.relocation.Relocation;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.AuditJson;
import dev.agentsmd.report.AuditReport;
import dev.agentsmd.review.Audit;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Report on all instruction files: what loads, findings, scores and a plan.")
final class AuditCommand extends FindingsCommand {
  @Mixin FolderArgument folder = new FolderArgument();

  @Option(
      names = "--rev",
      paramLabel = "REV",
      description = "Audit this revision and not the work tree.")
  @Nullable String revision;

  @Mixin ModelOption model = new ModelOption();

  AuditCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String activity() {
    return "Auditing";
  }

  @Override
  List<Path> given() {
    return folder.given();
  }

  @Override
  int run(LocalRepository repository) {
    Snapshot snapshot = revision == null ? repository.current() : repository.at(revision);
    Linter linter = linterFor(snapshot);
    Optional<SecondOpinion> opinion = model.opinion(repository, terminal);
    Inspection own = linter.inspect(snapshot, Relocation::prepareInBackground);
    Optional<Audit> advised =
        opinion.map(
            second ->
                second.audit(own, linter, repository.branches(), isTarget(repository, snapshot)));
    Supplier<Audit> audit =
        () -> advised.orElseGet(() -> Audit.of(own, linter, repository.branches()));
    return report(
        advised.map(Audit::inspection).orElse(own),
        repository,
        inspection -> AuditReport.text(audit.get(), terminal.palette()),
        inspection -> AuditJson.of(audit.get()),
        inspection -> AuditReport.markdown(audit.get()));
  }
}
