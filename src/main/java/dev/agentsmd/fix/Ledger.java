package dev.agentsmd.fix;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Anchors;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Link;
import dev.agentsmd.fix.Lines.Line;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a change of files lost nothing. It sees the trees before and after, and which lines
 * the fixes said they would alter; it knows nothing of how the change was planned.
 */
public final class Ledger {
  /** Where the non-blank lines of the changed files went. */
  public record Account(int kept, int moved, int altered) {}

  /** The lines of one changed file. */
  private record Text(String path, List<Line> before, List<Line> after) {}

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
    return uncommitted(start.workspace(), after.workspace(), changes)
        .or(() -> lostLine(changes, altered, before.workspace(), after.workspace()))
        .or(() -> mixedEncodings(changes))
        .or(() -> newFinding(start, after))
        .or(() -> brokenLink(before.workspace(), after.workspace(), changes));
  }

  static Account account(List<FileChange> changes) {
    List<Line> arrived = new ArrayList<>();
    List<Line> left = new ArrayList<>();
    int kept = 0;
    for (Text text : withoutCopies(changes)) {
      Lines now = new Lines(text.after());
      for (Line line : text.before()) {
        if (now.take(line)) {
          kept++;
        } else {
          left.add(line);
        }
      }
      arrived.addAll(now.rest());
    }
    Lines stock = new Lines(arrived);
    int moved = (int) left.stream().filter(line -> stock.take(line) || stock.had(line)).count();
    return new Account(kept, moved, left.size() - moved);
  }

  /** Text that git would not commit as text is lost to everyone else. */
  private static Optional<String> uncommitted(
      Workspace start, Workspace after, List<FileChange> changes) {
    for (FileChange change : changes) {
      String path = change.path();
      if (change.after() != null && isLinkOrBehindOne(path, after.tree())) {
        return Optional.of(Quote.fill("text in {} would be lost in a symbolic link", path));
      }
      if (change.after() != null && gitIgnores(path, start, after)) {
        return Optional.of(Quote.fill("text in {} would be lost, since git ignores it", path));
      }
    }
    return Optional.empty();
  }

  private static boolean isLinkOrBehindOne(String path, FileTree tree) {
    return RepoPaths.upFrom(path).stream().anyMatch(at -> tree.hasMode(at, Entry.Mode.SYMLINK));
  }

  /** A file that git already has is committed whatever the patterns say. */
  private static boolean gitIgnores(String path, Workspace start, Workspace after) {
    return start.snapshot().obstacleToWriting(path).isPresent()
        || (!start.tree().isFile(path) && after.project().ignores(path));
  }

  private static Optional<String> lostLine(
      List<FileChange> changes,
      Map<String, Set<Integer>> altered,
      Workspace before,
      Workspace after) {
    List<Text> texts = withoutCopies(changes);
    Lines available = new Lines(texts.stream().flatMap(text -> text.after().stream()).toList());
    for (Text text : texts) {
      Set<Integer> excused = altered.getOrDefault(text.path(), Set.of());
      Lines sentBefore = behindNewLinks(text.path(), before, after);
      for (Line line : text.before()) {
        if (!excused.contains(line.number()) && !sentBefore.take(line) && !available.take(line)) {
          return Optional.of(
              "line " + line.number() + Quote.fill(" of {} would be lost", text.path()));
        }
      }
    }
    return Optional.empty();
  }

  /**
   * What the documents that a file now links to held already, as when a near copy moved it there.
   */
  private static Lines behindNewLinks(String path, Workspace before, Workspace after) {
    Set<String> known = targetsOf(path, before).collect(toSet());
    return new Lines(
        targetsOf(path, after)
            .filter(
                target -> !known.contains(target) && !target.equals(path) && target.endsWith(".md"))
            .distinct()
            .flatMap(target -> before.snapshot().read(target).stream())
            .flatMap(document -> Lines.of(document).stream())
            .toList());
  }

  private static Stream<String> targetsOf(String path, Workspace workspace) {
    return workspace.document(path).map(Document::links).orElse(List.of()).stream()
        .flatMap(link -> link.targetFrom(path).stream());
  }

  /** The right bytes are still garbled in a file of another encoding. */
  private static Optional<String> mixedEncodings(List<FileChange> changes) {
    return changes.stream()
        .filter(
            change -> isUtf8(change.before()) && change.after() != null && !isUtf8(change.after()))
        .findFirst()
        .map(change -> Quote.fill("{} would no longer be UTF-8", change.path()));
  }

  private static boolean isUtf8(@Nullable Blob file) {
    return file != null && Blob.of(file.utf8()).equals(file);
  }

  /** Against the start, since a fault that one step hid and the next shows again is not new. */
  private static Optional<String> newFinding(Inspection start, Inspection after) {
    if (after.gaps().size() > start.gaps().size()) {
      return Optional.of("the result could not be checked");
    }
    return newFindings(start, after)
        .findFirst()
        .map(finding -> Quote.fill("it would cause {} in {}", finding.rule(), finding.path()));
  }

  static Stream<Finding> newFindings(Inspection start, Inspection after) {
    Map<String, Integer> known =
        count(
            start.withCopies().stream()
                .filter(Finding::isErrorOrWarning)
                .map(Ledger::identity)
                .toList());
    // Text that keeps its bytes takes its encoding to a new file.
    boolean hadBadEncoding = start.findings().stream().anyMatch(Ledger::isBadEncoding);
    return after.withCopies().stream()
        .filter(finding -> !(hadBadEncoding && isBadEncoding(finding)))
        .filter(finding -> finding.isErrorOrWarning() && !take(known, identity(finding)));
  }

  /**
   * The files that may have brought the new findings. Of several alike, the one that counts as new
   * may stand in a file that always had it.
   */
  static Set<String> suspects(Inspection start, Inspection after) {
    Set<String> faults = newFindings(start, after).map(Ledger::identity).collect(toSet());
    Function<Finding, String> inItsFile = finding -> finding.path() + ":" + identity(finding);
    Map<String, Integer> known =
        count(
            start.withCopies().stream().filter(Finding::isErrorOrWarning).map(inItsFile).toList());
    return after.withCopies().stream()
        .filter(finding -> finding.isErrorOrWarning() && faults.contains(identity(finding)))
        .filter(finding -> !take(known, inItsFile.apply(finding)))
        .map(Finding::path)
        .collect(toSet());
  }

  private static boolean isBadEncoding(Finding finding) {
    return finding.rule().equals("bad-encoding");
  }

  /** A fault that moves with its text is not new, though its file and the way to its target are. */
  private static String identity(Finding finding) {
    String subject = finding.subject();
    String target = subject.substring(Math.max(subject.lastIndexOf('/') + 1, subject.indexOf('#')));
    return finding.rule() + ":" + (subject.isEmpty() ? finding.path() : target);
  }

  private static Optional<String> brokenLink(
      Workspace before, Workspace after, List<FileChange> changes) {
    Set<String> paths =
        changes.stream().map(FileChange::path).collect(toCollection(LinkedHashSet::new));
    Set<String> known = brokenLinks(before, paths).map(Ledger::identity).collect(toSet());
    return brokenLinks(after, paths)
        .filter(link -> !known.contains(identity(link)))
        .findFirst()
        .map(link -> Quote.fill("the link {} would lead nowhere", link.destination().text()));
  }

  private static String identity(Link link) {
    return link.fragment().isEmpty() ? RepoPaths.name(link.path()) : link.fragment();
  }

  private static Stream<Link> brokenLinks(Workspace workspace, Set<String> changed) {
    return changed.stream().flatMap(path -> brokenLinksIn(path, changed, workspace));
  }

  /** An agent tries a link from the root too. */
  private static Stream<Link> brokenLinksIn(String path, Set<String> changed, Workspace workspace) {
    return workspace.document(path).map(Document::links).orElse(List.of()).stream()
        .filter(link -> !link.isExternal())
        .filter(link -> !leadsSomewhere(link, path, changed, workspace))
        .filter(link -> !leadsSomewhere(link, RepoPaths.name(path), changed, workspace));
  }

  private static boolean leadsSomewhere(
      Link link, String from, Set<String> changed, Workspace workspace) {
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
  private static List<Text> withoutCopies(List<FileChange> changes) {
    Set<List<List<String>>> seen = new HashSet<>();
    List<Text> texts = new ArrayList<>();
    for (FileChange change : changes) {
      Text text = new Text(change.path(), Lines.of(change.before()), Lines.of(change.after()));
      if (change.before() == null
          || seen.add(List.of(bytesOf(text.before()), bytesOf(text.after())))) {
        texts.add(text);
      }
    }
    return texts;
  }

  private static List<String> bytesOf(List<Line> lines) {
    return lines.stream().map(Line::bytes).toList();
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
