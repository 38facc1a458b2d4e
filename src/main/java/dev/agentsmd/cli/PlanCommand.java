package dev.agentsmd.cli;

import dev.agentsmd.fix.relocation.Relocation;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Steering;
import dev.agentsmd.rules.Linter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(description = "Print the relocation as JSON, to edit and give to `fix --plan`.")
final class PlanCommand extends RepositoryCommand {
  @Mixin FolderArgument folder = new FolderArgument();

  @Mixin ModelOption model = new ModelOption();

  PlanCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  String activity() {
    return "Planning";
  }

  @Override
  List<Path> given() {
    return folder.given();
  }

  @Override
  int run(LocalRepository repository) {
    if (format != Format.TEXT && format != Format.JSON) {
      throw format.unsupportedBy("plan");
    }
    Snapshot snapshot = repository.current();
    Linter linter = linterFor(snapshot);
    FixRequest request = new FixRequest(Set.of(), false, "", targets(repository, snapshot));
    Optional<SecondOpinion> opinion = model.opinion(repository, terminal);
    Steering steering =
        request.steer(linter.inspect(snapshot, Relocation::prepareInBackground), linter);
    terminal.print(
        opinion.map(second -> steering.draw(second.planner())).orElseGet(steering::draw).render());
    ModelOption.tell(opinion, terminal);
    return Main.CLEAN;
  }
}
