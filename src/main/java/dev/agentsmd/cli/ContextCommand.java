package dev.agentsmd.cli;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.ContextReport;
import dev.agentsmd.report.Palette;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Show what each agent loads, in order, with tokens and any cut.")
final class ContextCommand extends RepositoryCommand {
  @Mixin FolderArgument folder = new FolderArgument();

  @Option(
      names = "--for",
      paramLabel = "PATH",
      description = "The file or folder being worked on, from DIR. It need not exist yet.")
  String path = "";

  @Option(
      names = "--agent",
      paramLabel = "NAME",
      completionCandidates = CompletionCommand.AgentIds.class,
      description = "One agent, such as claude or codex. Default: those in use.")
  @Nullable String agent;

  ContextCommand(Terminal terminal) {
    super(terminal);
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
    String target =
        RepoPaths.resolve(repository.scope(), path.replace('\\', '/'))
            .filter(inside -> !path.startsWith("/"))
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--for must be a relative path inside the repository: " + path));
    Snapshot snapshot = repository.current();
    Workspace workspace = linterFor(snapshot).open(snapshot);
    ContextReport report =
        new ContextReport(
            workspace,
            agent == null ? workspace.loading().agentsInUse() : List.of(named(agent)),
            target);
    terminal.print(
        switch (format) {
          case TEXT -> report.text(terminal.palette());
          case JSON -> report.json();
          case MARKDOWN -> Quote.block("text", report.text(new Palette(false))) + "\n";
          default -> throw format.unsupportedBy("context");
        });
    return Main.CLEAN;
  }

  private static Agent named(String id) {
    return Agents.withId(id.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new BadInputException(
                    Quote.fill("Unknown agent {}. Use one of {}.", id, Agents.ids())));
  }
}
