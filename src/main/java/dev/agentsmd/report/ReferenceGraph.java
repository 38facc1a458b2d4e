package dev.agentsmd.report;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.document.Quote;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The imports, symlinks and pointers between instruction files and documents. */
final class ReferenceGraph {
  private static final int MAX_DRAWN = 40;

  /** The sort is "import", "symlink" or "pointer". */
  record Edge(String from, String to, String sort) {}

  private ReferenceGraph() {}

  static List<Edge> edges(Workspace workspace) {
    return workspace.files().stream()
        .filter(file -> !file.kind().isSkill())
        .sorted(comparingInt(file -> RepoPaths.segments(file.folder()).size()))
        .flatMap(
            file ->
                Stream.of(
                        file.slots().stream()
                            .filter(slot -> !slot.path().equals(file.path()))
                            .map(slot -> new Edge(slot.path(), file.path(), "symlink")),
                        workspace.instructions().importsOf(file).stream()
                            .map(edge -> new Edge(file.path(), edge.target(), "import")),
                        file.document().links().stream()
                            .flatMap(link -> link.targetFrom(file.path()).stream())
                            .filter(
                                path ->
                                    path.endsWith(".md")
                                        && !path.equals(file.path())
                                        && workspace.tree().isFile(path))
                            .map(path -> new Edge(file.path(), path, "pointer")))
                    .flatMap(edges -> edges))
        .distinct()
        .toList();
  }

  static String mermaid(List<Edge> edges) {
    Map<String, String> ids = new LinkedHashMap<>();
    String arrows =
        edges.stream()
            .limit(MAX_DRAWN)
            .map(
                edge ->
                    "  "
                        + ids.computeIfAbsent(edge.from(), path -> "n" + ids.size())
                        + (edge.sort().equals("pointer")
                            ? " -.-> "
                            : " -- " + edge.sort() + " --> ")
                        + ids.computeIfAbsent(edge.to(), path -> "n" + ids.size())
                        + "\n")
            .collect(joining());
    // Mermaid reads HTML and its own entities in a label, so only a path's plain characters go in.
    String nodes =
        ids.entrySet().stream()
            .map(node -> "  " + node.getValue() + "[\"" + label(node.getKey()) + "\"]\n")
            .collect(joining());
    return "flowchart LR\n"
        + nodes
        + arrows
        + (edges.size() > MAX_DRAWN
            ? "  more[\"and " + (edges.size() - MAX_DRAWN) + " more\"]\n"
            : "");
  }

  private static String label(String path) {
    String plain = Quote.plain(path).replaceAll("[^\\p{L}\\p{N}./ -]", "_");
    return plain.length() > 60 ? "…" + plain.substring(plain.length() - 59) : plain;
  }
}
