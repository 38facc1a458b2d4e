package dev.agentsmd.review;

import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WritablePaths;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the instructions reach and what they miss.
 *
 * @param packages each package of a monorepo, and whether it has instructions of its own
 * @param orphans agent documents that nothing points to
 * @param unindexed whether there is a {@code docs} folder with no index
 * @param worthAPointer documents that an agent would want and is not told of
 */
public record Coverage(
    Map<String, Boolean> packages,
    List<String> orphans,
    boolean unindexed,
    List<String> worthAPointer) {
  private static final List<String> AGENT_FOLDERS =
      List.of("docs/agents", ".agents/docs", "agent-docs", "agent_docs", ".claude/docs");
  private static final Pattern USEFUL =
      Pattern.compile(
          "(?i)(contributing|architecture|design|testing|development|conventions"
              + "|style[_-]?guide)\\.md");

  static Coverage of(Workspace workspace) {
    FileTree tree = workspace.tree();
    Predicate<String> isPointedTo =
        path ->
            workspace.files().stream()
                .anyMatch(file -> file.source().text().contains(RepoPaths.name(path)));
    Map<String, Boolean> packages = new TreeMap<>();
    Project.ECOSYSTEMS.stream()
        .flatMap(ecosystem -> workspace.project().manifests(ecosystem).stream())
        .map(Manifest::folder)
        .filter(
            folder ->
                !folder.isEmpty()
                    && !workspace.instructions().skips(folder)
                    && !folder.matches("(.*/)?(\\..*|examples?|samples?|tests?)(/.*)?"))
        .forEach(
            folder ->
                packages.put(
                    folder,
                    workspace.instructions().slotsFor(folder).stream()
                        .anyMatch(slot -> !slot.kind().isOnDemand())));
    List<String> docs =
        tree.children("docs").stream().filter(path -> path.endsWith(".md")).toList();
    return new Coverage(
        packages.size() > 1 ? packages : Map.of(),
        AGENT_FOLDERS.stream()
            .flatMap(folder -> tree.filesUnder(folder).stream())
            .filter(path -> path.endsWith(".md"))
            .limit(500)
            .filter(isPointedTo.negate())
            .toList(),
        docs.size() >= 5
            && docs.stream().noneMatch(path -> path.matches("(?i).*/(readme|index|summary)\\.md"))
            && !WritablePaths.isPublishedSite("docs", tree),
        Stream.concat(tree.children("").stream(), docs.stream())
            .filter(
                path -> USEFUL.matcher(RepoPaths.name(path)).matches() && !isPointedTo.test(path))
            .toList());
  }
}
