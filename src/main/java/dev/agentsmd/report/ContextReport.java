package dev.agentsmd.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Loaded;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** What each agent has in its context when it works on a path. */
public record ContextReport(Workspace workspace, List<Agent> agents, String path) {

  public String text(Palette palette) {
    if (agents.isEmpty()) {
      return "No agent has left a trace in this repository. Name one with --agent.\n";
    }
    return agents.stream().map(agent -> text(agent, palette)).collect(joining("\n"))
        + palette.dim("\nTokens are an estimate.")
        + "\n";
  }

  private String text(Agent agent, Palette palette) {
    List<Loaded> files = workspace.loading().context(agent, path);
    String total = files.isEmpty() ? "nothing" : Quote.count(Tokens.in(files, agent), "token");
    StringBuilder out = new StringBuilder(palette.bold(agent.name()) + ": " + total + "\n");
    List<String> labels =
        IntStream.range(0, files.size())
            .mapToObj(index -> branch(files, index) + name(files.get(index)))
            .toList();
    int width = labels.stream().mapToInt(String::length).max().orElse(0);
    for (int index = 0; index < files.size(); index++) {
      Loaded file = files.get(index);
      out.append(labels.get(index))
          .append(" ".repeat(width - labels.get(index).length() + 2))
          .append(palette.dim(figures(file, agent)));
      file.cut()
          .ifPresent(cut -> out.append("  ").append(palette.of(Severity.ERROR, fate(file, cut))));
      out.append('\n');
    }
    List<String> settings = workspace.settings().atStart(agent);
    if (!settings.isEmpty()) {
      out.append(
              palette.dim(
                  "Settings: " + Quote.plain(String.join(", ", settings)).replace('\n', ' ')))
          .append('\n');
    }
    return out + onDemand(agent, palette);
  }

  /** A line for each folder, since a project may have hundreds. */
  private String onDemand(Agent agent, Palette palette) {
    Map<String, List<Slot>> byFolder =
        workspace.loading().onDemand(agent, path).stream()
            .collect(groupingBy(slot -> RepoPaths.parent(slot.path()), TreeMap::new, toList()));
    StringBuilder out = new StringBuilder();
    byFolder.forEach(
        (folder, slots) -> {
          String count = Quote.count(slots.size(), Labels.of(slots.get(0).kind()));
          String place = Quote.plain(folder).replace('\n', ' ');
          out.append(palette.dim("On demand: " + count + " in " + place)).append('\n');
        });
    return out.toString();
  }

  private static String figures(Loaded file, Agent agent) {
    return "%11s  %14s  %s"
        .formatted(
            Quote.count(file.source().lineCount(), "line"),
            Quote.count(Tokens.in(file, agent), "token"),
            file.hops() > 0 ? "imported" : when(file).replace('-', ' '));
  }

  private static String fate(Loaded file, Loaded.Cut cut) {
    return cut.offset() == 0 ? "dropped" : "cut in line " + file.source().lineAt(cut.offset());
  }

  private static String name(Loaded file) {
    return Quote.plain(
            file.path() + (file.path().equals(file.target()) ? "" : " → " + file.target()))
        .replace('\n', ' ');
  }

  private static String branch(List<Loaded> files, int index) {
    int hops = files.get(index).hops();
    IntPredicate continues =
        level ->
            files.subList(index + 1, files.size()).stream()
                .takeWhile(later -> later.hops() >= level)
                .anyMatch(later -> later.hops() == level);
    return IntStream.range(0, hops)
            .mapToObj(level -> continues.test(level) ? "│  " : "   ")
            .collect(joining())
        + (continues.test(hops) ? "├─ " : "└─ ");
  }

  private static String when(Loaded file) {
    return Labels.of(file.when()).replace('_', '-');
  }

  public String json() {
    return new Json().with("version", 1).with("for", path).with("agents", agentsJson()).render();
  }

  List<Json> agentsJson() {
    return agents.stream().map(this::json).toList();
  }

  private Json json(Agent agent) {
    List<Loaded> files = workspace.loading().context(agent, path);
    return new Json()
        .with("agent", agent.id())
        .with("name", agent.name())
        .with("source", agent.provenance().source())
        .with("checked", agent.provenance().checked().toString())
        .with("tokens", Tokens.in(files, agent))
        .withEach("files", files, file -> json(file, agent))
        .withEach(
            "settings", workspace.settings().atStart(agent), file -> new Json().with("path", file))
        .withEach(
            "onDemand",
            workspace.loading().onDemand(agent, path),
            slot -> new Json().with("path", slot.path()).with("kind", Labels.of(slot.kind())));
  }

  private static Json json(Loaded file, Agent agent) {
    return new Json()
        .with("path", file.path())
        .with("target", file.target())
        .with("when", when(file))
        .with("hops", file.hops())
        .with("lines", file.source().lineCount())
        .with("tokens", Tokens.in(file, agent))
        .withAny("cut", file.cut().map(cut -> json(cut, file.source())));
  }

  private static Json json(Loaded.Cut cut, Source source) {
    return new Json()
        .with("line", source.lineAt(cut.offset()))
        .with("limit", cut.limit().size())
        .with("confirmed", cut.limit().confirmed());
  }
}
