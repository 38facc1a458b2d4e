package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Document;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.FolderContents;
import dev.agentsmd.rules.references.prose.NameList;
import dev.agentsmd.text.Quote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a list that names nearly all that a folder holds, and lacks the rest. */
final class StaleList implements FileRule {
  private static final RuleInfo INFO = new RuleInfo("stale-list", Severity.NOTE, Question.TRUTH);
  private static final Pattern NAME = Pattern.compile("\\w++(?:-\\w++){0,20}");
  private static final Document.Analysis<Set<String>> WORDS =
      new Document.Analysis<>(
          document ->
              NAME.matcher(document.source().text())
                  .results()
                  .map(MatchResult::group)
                  .collect(toSet()));
  private static final int LISTED_PER_OMISSION = 4;
  private static final int MAX_SHOWN = 5;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.origin().kind().isOnDemand()) {
      return Stream.empty();
    }
    Map<String, Finding> byFolder = new LinkedHashMap<>();
    NameList.in(file.document())
        .flatMap(roster -> judge(roster, file, workspace).stream())
        .forEach(finding -> byFolder.putIfAbsent(finding.subject(), finding));
    return byFolder.values().stream();
  }

  private static Optional<Finding> judge(
      NameList roster, InstructionFile file, Workspace workspace) {
    FileTree tree = workspace.tree();
    List<String> listed = roster.members(tree);
    String folder = listed.isEmpty() ? "" : RepoPaths.parent(listed.get(0));
    // Nobody means to list all that lies at the root.
    if (folder.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Long> kinds =
        listed.stream().collect(groupingBy(path -> FolderContents.kindOf(path, tree), counting()));
    List<String> peers =
        FolderContents.of(folder, tree).stream()
            .filter(
                path ->
                    kinds.getOrDefault(FolderContents.kindOf(path, tree), 0L) >= NameList.MIN_NAMES)
            .toList();
    Set<String> words = file.document().get(WORDS);
    List<String> missing =
        peers.stream()
            .filter(
                path ->
                    !listed.contains(path)
                        && !words.contains(RepoPaths.name(path).split("\\.", 2)[0]))
            .toList();
    List<String> added = missing.stream().filter(path -> isAdded(path, workspace)).toList();
    int omitted = missing.size() - added.size();
    if (missing.isEmpty()
        || omitted * LISTED_PER_OMISSION > listed.size()
        || 3 * listed.size() < 2 * (peers.size() - added.size())) {
      return Optional.empty();
    }
    String message =
        added.isEmpty()
            ? Quote.fill("This lists most of {}, but not {}.", folder + "/", shown(missing))
            : Quote.fill(
                "This lists what {} holds, but not {}, which this change adds.",
                folder + "/",
                shown(added));
    return Optional.of(
        INFO.at(file, roster.names().get(roster.names().size() - 1).span(), message)
            .withSubject(folder + "/")
            .withSeverity(added.isEmpty() ? Severity.NOTE : Severity.WARNING));
  }

  /** A member that only took another name is a dead path, and reported as that. */
  private static boolean isAdded(String path, Workspace workspace) {
    return workspace
        .past()
        .filter(
            past ->
                past.workspace().tree().isFolder(RepoPaths.parent(path))
                    && !past.workspace().tree().exists(path))
        .filter(
            past ->
                past.change().renames().values().stream()
                    .noneMatch(now -> RepoPaths.isWithin(now, path)))
        .isPresent();
  }

  private static List<String> shown(List<String> paths) {
    return paths.stream().limit(MAX_SHOWN).map(RepoPaths::name).toList();
  }
}
