package dev.agentsmd.fix;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Anchors;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Link;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a change of files lost nothing. It sees the trees before and after, and which lines
 * the fixes said they would alter; it knows nothing of how the change was planned.
 */
public final class Ledger {
  private static final Pattern REBASED =
      Pattern.compile(
          "(?<=\\]\\()(?:<[^>]{0,500}>|[^)\\s]{0,500})|(?<=\\]: )\\S{1,500}"
              + "|(?<=(?:src|href)=\")[^\"]{0,500}");

  /** Where the non-blank lines of the changed files went. */
  public record Account(int kept, int moved, int altered) {}

  private Ledger() {}

  /**
   * Why one step, from {@code before} to {@code after}, must not be written, if there is a reason.
   */
  static Optional<String> objection(
      Inspection start,
      Inspection before,
      Inspection after,
      List<FileChange> changes,
      Map<String, Set<Integer>> altered) {
    if (changes.stream()
        .anyMatch(change -> change.after() != null && change.after().isTooLarge())) {
      return Optional.of("a file would grow past 1 MiB");
    }
    return lostLine(changes, altered)
        .or(() -> newFinding(start, after))
        .or(() -> brokenLink(before.workspace(), after.workspace(), changes));
  }

  static Account account(List<FileChange> changes) {
    Map<String, Integer> arrived = new HashMap<>();
    Map<String, Integer> left = new HashMap<>();
    int kept = 0;
    for (FileChange change : withoutCopies(changes)) {
      Map<String, Integer> now = count(lines(change.after()));
      for (String line : lines(change.before())) {
        if (take(now, line)) {
          kept += line.isEmpty() ? 0 : 1;
        } else if (!line.isEmpty()) {
          left.merge(line, 1, Integer::sum);
        }
      }
      now.forEach((line, times) -> arrived.merge(line, times, Integer::sum));
    }
    int moved =
        left.entrySet().stream()
            .mapToInt(line -> Math.min(line.getValue(), arrived.getOrDefault(line.getKey(), 0)))
            .sum();
    return new Account(kept, moved, left.values().stream().mapToInt(times -> times).sum() - moved);
  }

  private static Optional<String> lostLine(
      List<FileChange> changes, Map<String, Set<Integer>> altered) {
    Map<String, Integer> available =
        count(
            withoutCopies(changes).stream()
                .flatMap(change -> lines(change.after()).stream())
                .toList());
    for (FileChange change : withoutCopies(changes)) {
      List<String> lines = lines(change.before());
      for (int number = 1; number <= lines.size(); number++) {
        String line = lines.get(number - 1);
        if (!line.isEmpty()
            && !altered.getOrDefault(change.path(), Set.of()).contains(number)
            && !take(available, line)) {
          return Optional.of("line " + number + Quote.fill(" of {} would be lost", change.path()));
        }
      }
    }
    return Optional.empty();
  }

  /** Against the start, since a fault that one step hid and the next shows again is not new. */
  private static Optional<String> newFinding(Inspection start, Inspection after) {
    if (after.gaps().size() > start.gaps().size()) {
      return Optional.of("the result could not be checked");
    }
    Map<String, Integer> known =
        count(
            start.findings().stream()
                .filter(Finding::isErrorOrWarning)
                .map(Ledger::identity)
                .toList());
    return after.findings().stream()
        .filter(finding -> finding.isErrorOrWarning() && !take(known, identity(finding)))
        .findFirst()
        .map(finding -> Quote.fill("it would cause {} in {}", finding.rule(), finding.path()));
  }

  /** A fault that moves with its text is not new, though its file and the way to its target are. */
  private static String identity(Finding finding) {
    return finding.rule()
        + ":"
        + (finding.subject().isEmpty() ? finding.path() : RepoPaths.name(finding.subject()));
  }

  private static Optional<String> brokenLink(
      Workspace before, Workspace after, List<FileChange> changes) {
    List<String> paths = changes.stream().map(FileChange::path).toList();
    Set<String> known = brokenLinks(before, paths).map(Ledger::identity).collect(toSet());
    return brokenLinks(after, paths)
        .filter(link -> !known.contains(identity(link)))
        .findFirst()
        .map(link -> Quote.fill("the link {} would lead nowhere", link.destination().text()));
  }

  private static String identity(Link link) {
    return link.fragment().isEmpty() ? RepoPaths.name(link.path()) : link.fragment();
  }

  private static Stream<Link> brokenLinks(Workspace workspace, List<String> changed) {
    return changed.stream().flatMap(path -> brokenLinksIn(path, changed, workspace));
  }

  /** An agent tries a link from the root too. */
  private static Stream<Link> brokenLinksIn(
      String path, List<String> changed, Workspace workspace) {
    return workspace.document(path).map(Document::links).orElse(List.of()).stream()
        .filter(link -> !link.isExternal())
        .filter(link -> !leadsSomewhere(link, path, changed, workspace))
        .filter(link -> !leadsSomewhere(link, RepoPaths.name(path), changed, workspace));
  }

  private static boolean leadsSomewhere(
      Link link, String from, List<String> changed, Workspace workspace) {
    return link.targetFrom(from)
        .flatMap(workspace.snapshot()::follow)
        .filter(workspace.tree()::exists)
        .filter(
            target ->
                link.fragment().isEmpty()
                    || !changed.contains(target)
                    || workspace
                        .document(target)
                        .filter(document -> Anchors.of(document).has(link.fragment()))
                        .isPresent())
        .isPresent();
  }

  /** Identical copies that change alike are one text. */
  private static List<FileChange> withoutCopies(List<FileChange> changes) {
    Set<List<List<String>>> seen = new HashSet<>();
    return changes.stream()
        .filter(
            change ->
                change.before() == null
                    || seen.add(List.of(lines(change.before()), lines(change.after()))))
        .toList();
  }

  /** The lines with their link targets left out, since those are rebased. */
  private static List<String> lines(@Nullable Blob file) {
    String text = file == null ? "" : Source.decode(file).map(Source::text).orElse("");
    return Stream.of(text.split("\n"))
        .map(line -> line.isBlank() ? "" : REBASED.matcher(line).replaceAll(""))
        .toList();
  }

  private static Map<String, Integer> count(List<String> items) {
    Map<String, Integer> counts = new HashMap<>();
    items.forEach(item -> counts.merge(item, 1, Integer::sum));
    return counts;
  }

  private static boolean take(Map<String, Integer> counts, String item) {
    return counts.getOrDefault(item, 0) > 0 && counts.merge(item, -1, Integer::sum) >= 0;
  }
}
