package dev.agentsmd.rules.references.symbols;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.Ancestry;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.SourceSearch;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The names that a workspace's instructions use and its sources have lost. */
@API(status = INTERNAL)
public final class LostNames {
  public static final Workspace.Shared<Map<String, LostName>> ALL =
      new Workspace.Shared<>(
          workspace ->
              workspace
                  .past()
                  .map(past -> inReview(workspace, past))
                  .orElseGet(() -> inHistory(workspace)));

  private static final int MAX_NAMES = 1000;

  private LostNames() {}

  /** A published skill speaks of the repositories that install it. */
  public static Stream<InstructionFile> files(Workspace workspace) {
    return workspace.filesAndLinked().stream().filter(file -> !file.origin().kind().isPublished());
  }

  /** What the base had lost already is carried over, so that it counts as neither new nor fixed. */
  private static Map<String, LostName> inReview(Workspace workspace, Workspace.Past past) {
    Map<String, LostName> lost = new HashMap<>(past.workspace().get(ALL));
    SourceSearch head = workspace.snapshot().sources();
    head.prefetch(lost.keySet());
    lost.keySet().removeIf(name -> head.find(name).isPresent());
    Map<String, List<NameUse>> uses =
        files(workspace)
            .flatMap(file -> NameUse.in(file.document()).stream())
            .collect(groupingBy(NameUse::name));
    if (!uses.isEmpty()) {
      uses.keySet().removeAll(fileNames(workspace.tree()));
    }
    lost.putAll(RemovedNames.by(past.change(), uses));
    return lost;
  }

  private static Map<String, LostName> inHistory(Workspace workspace) {
    SourceSearch sources = workspace.snapshot().sources();
    Optional<Ancestry> ancestry =
        workspace.files().isEmpty() ? Optional.empty() : sources.ancestry();
    if (ancestry.isEmpty()) {
      return Map.of();
    }
    // The files that agents always load come first, since the search has a bound.
    List<InstructionFile> files =
        files(workspace).sorted(Comparator.comparing(file -> !file.kind().isMain())).toList();
    Set<String> fileNames = fileNames(workspace.tree());
    Set<String> names =
        files.stream()
            .flatMap(LostNames::telling)
            .map(NameUse::name)
            .distinct()
            .filter(name -> !fileNames.contains(name))
            .limit(MAX_NAMES)
            .collect(toSet());
    sources.prefetch(names);
    Map<String, String> absent = new LinkedHashMap<>();
    for (InstructionFile file : files) {
      telling(file)
          .filter(use -> names.contains(use.name()) && sources.find(use.name()).isAbsent())
          .filter(use -> !use.isDeclaredIn(file.document()) && use.stance() != Stance.DENIED)
          .forEach(use -> absent.putIfAbsent(use.name(), file.path()));
    }
    return FormerNames.among(absent, ancestry.get(), sources);
  }

  private static Stream<NameUse> telling(InstructionFile file) {
    return NameUse.in(file.document()).stream().filter(use -> use.shape() != NameUse.Shape.WORD);
  }

  /** Modules, components, routes and tools often have their names from files and folders. */
  private static Set<String> fileNames(FileTree tree) {
    Set<String> names = new HashSet<>();
    for (String path : tree.filesUnder("")) {
      for (String segment : RepoPaths.segments(path)) {
        int dot = segment.indexOf('.');
        names.add(dot < 0 ? segment : segment.substring(0, dot));
      }
    }
    return names;
  }
}
