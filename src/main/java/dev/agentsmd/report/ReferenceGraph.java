package dev.agentsmd.report;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The imports, symlinks and pointers between instruction files and documents. */
final class ReferenceGraph {
  private static final int MAX_DRAWN = 40;
  private static final int MAX_LABEL = 60;

  enum Sort {
    IMPORT,
    SYMLINK,
    POINTER
  }

  record Edge(String from, String to, Sort sort) {}

  private ReferenceGraph() {}

  static List<Edge> edges(Workspace workspace) {
    return workspace.files().stream()
        .filter(file -> !file.kind().isOnDemand())
        .sorted(comparingInt(InstructionFile::depth))
        .flatMap(file -> edgesOf(file, workspace).stream())
        .distinct()
        .toList();
  }

  private static List<Edge> edgesOf(InstructionFile file, Workspace workspace) {
    String path = file.path();
    List<Edge> edges = new ArrayList<>();
    file.slots().stream()
        .filter(slot -> !slot.path().equals(path))
        .forEach(slot -> edges.add(new Edge(slot.path(), path, Sort.SYMLINK)));
    workspace
        .instructions()
        .importsOf(file)
        .forEach(edge -> edges.add(new Edge(path, edge.target(), Sort.IMPORT)));
    file.document().links().stream()
        .flatMap(link -> link.targetFrom(path).stream())
        .filter(to -> to.endsWith(".md") && !to.equals(path) && workspace.tree().isFile(to))
        .forEach(to -> edges.add(new Edge(path, to, Sort.POINTER)));
    return edges;
  }

  static String mermaid(List<Edge> edges) {
    List<Edge> drawn = edges.subList(0, Math.min(MAX_DRAWN, edges.size()));
    List<String> nodes =
        drawn.stream().flatMap(edge -> Stream.of(edge.from(), edge.to())).distinct().toList();
    StringBuilder out = new StringBuilder("flowchart LR\n");
    for (String node : nodes) {
      out.append("  n" + nodes.indexOf(node) + "[\"" + label(node) + "\"]\n");
    }
    for (Edge edge : drawn) {
      String arrow = edge.sort() == Sort.POINTER ? "-.->" : "-- " + Labels.of(edge.sort()) + " -->";
      out.append(
          "  n"
              + nodes.indexOf(edge.from())
              + " "
              + arrow
              + " n"
              + nodes.indexOf(edge.to())
              + "\n");
    }
    if (drawn.size() < edges.size()) {
      out.append("  more[\"and " + (edges.size() - drawn.size()) + " more\"]\n");
    }
    return out.toString();
  }

  /** Mermaid reads HTML and its own entities in a label, so only plain characters go in. */
  private static String label(String path) {
    String plain = Quote.plain(path).replaceAll("[^\\p{L}\\p{N}./ -]", "_");
    return plain.length() > MAX_LABEL
        ? "…" + plain.substring(plain.length() - MAX_LABEL + 1)
        : plain;
  }
}
