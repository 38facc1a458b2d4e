package dev.agentsmd.cli;

import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.AuditJson;
import dev.agentsmd.report.AuditReport;
import dev.agentsmd.review.Audit;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import java.util.function.Supplier;
import picocli.CommandLine.Command;

@Command(description = "Report on all instruction files: what loads, findings, scores and a plan.")
final class AuditCommand extends FindingsCommand {
  AuditCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  int run(LocalRepository repository) {
    Snapshot snapshot = repository.current();
    Linter linter = linterFor(snapshot);
    Inspection all = linter.inspect(snapshot);
    Supplier<Audit> audit = () -> Audit.of(all, linter, repository.branches());
    return report(
        all,
        repository,
        inspection -> AuditReport.text(audit.get(), terminal.palette()),
        inspection -> AuditJson.of(audit.get()),
        inspection -> AuditReport.markdown(audit.get()));
  }
}
