package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.Absence;
import dev.agentsmd.rules.references.paths.DeadAnchors;
import dev.agentsmd.rules.references.paths.ExemptPaths;
import dev.agentsmd.rules.references.paths.LinkTargets;
import dev.agentsmd.rules.references.paths.PathHistory;
import dev.agentsmd.rules.references.paths.PathResolver;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags a relative link, or a link to a heading, that leads nowhere. */
final class DeadLink implements LinkFollowingRule {
  private static final RuleInfo INFO = new RuleInfo("dead-link", Severity.WARNING, Question.TRUTH);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    List<String> withAnchors =
        workspace.filesAndLinked().stream()
            .flatMap(
                file ->
                    file.document().links().stream()
                        .filter(link -> !link.fragment().isEmpty())
                        .flatMap(link -> link.targetFrom(file.path()).stream()))
            .filter(path -> path.endsWith(".md"))
            .toList();
    workspace.snapshot().prefetch(withAnchors);
    return LinkFollowingRule.super.check(workspace);
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    return LinkTargets.localLinks(file).flatMap(link -> judge(link, file, workspace).stream());
  }

  private static Optional<Finding> judge(Link link, InstructionFile file, Workspace workspace) {
    Optional<String> target =
        LinkTargets.of(link, file)
            .filter(path -> PathResolver.exists(workspace.snapshot(), path))
            .findFirst();
    return target.isPresent()
        ? new DeadAnchors(file, workspace, INFO).judge(link, target.get())
        : deadFile(link, file, workspace);
  }

  private static Optional<Finding> deadFile(Link link, InstructionFile file, Workspace workspace) {
    FileTree tree = workspace.tree();
    List<String> targets = LinkTargets.of(link, file).toList();
    if (targets.stream().anyMatch(workspace.project()::ignores)) {
      return Optional.empty();
    }
    Optional<Absence> absence =
        link.targetFrom(file.path()).isEmpty()
            ? oneLevelTooHigh(link, file, tree)
            : leftByTheChange(targets, workspace)
                .or(
                    () ->
                        targets.stream()
                            .flatMap(path -> Absence.ofCase(tree, path).stream())
                            .findFirst())
                .or(() -> removedEarlier(link, targets, workspace))
                .or(
                    () ->
                        isMeantAsFile(link, targets.get(0), file, tree)
                            ? Optional.of(Absence.of(tree, targets.get(0)))
                            : Optional.empty());
    return absence.map(
        found ->
            INFO.at(
                    file,
                    link.writtenPath().span(),
                    Quote.fill("The link target {} ", link.path()) + found.evidence())
                .withFix(
                    found
                        .fix(file, link.writtenPath().span(), path -> spelledLike(link, file, path))
                        .map(fix -> withLabel(fix, link, file))));
  }

  private static Optional<Absence> leftByTheChange(List<String> targets, Workspace workspace) {
    return workspace
        .past()
        .flatMap(
            past ->
                targets.stream()
                    .filter(past.workspace().tree()::exists)
                    .findFirst()
                    .map(old -> Absence.leftBy(past, old)));
  }

  private static Optional<Absence> removedEarlier(
      Link link, List<String> targets, Workspace workspace) {
    boolean couldBeRoute =
        link.destination().text().startsWith("/") && !PathShape.hasFileExtension(link.path());
    return couldBeRoute || Stance.of(link) != Stance.PLAIN
        ? Optional.empty()
        : targets.stream()
            .flatMap(path -> PathHistory.removed(path, workspace).stream())
            .findFirst();
  }

  /** A checkout may lie in a larger one, which has a README and instructions of its own. */
  private static Optional<Absence> oneLevelTooHigh(Link link, InstructionFile file, FileTree tree) {
    return Optional.of(link.path())
        .filter(path -> path.startsWith("../") && Stance.of(link) == Stance.PLAIN)
        .flatMap(path -> RepoPaths.resolve(file.directory(), path.substring("../".length())))
        .filter(path -> tree.isFile(path) && !path.matches("(README|AGENTS|CLAUDE|GEMINI)\\.md"))
        .map(path -> Absence.misplaced("leaves the repository.", path));
  }

  private static boolean isMeantAsFile(
      Link link, String target, InstructionFile file, FileTree tree) {
    String written = link.destination().text();
    String absent = RepoPaths.below(tree.nearestFolder(target), target);
    boolean isRoute =
        written.startsWith("/")
            && !tree.isFolder(RepoPaths.segments(target).get(0))
            && !target.endsWith(".md");
    boolean looksLocal =
        written.startsWith("./")
            || link.path().endsWith("/")
            || link.path().matches("LICEN[CS]E|Makefile|Dockerfile")
            || (link.path().contains("/")
                && !written.startsWith("..")
                && tree.isFolder(RepoPaths.parent(target)));
    boolean hasShape =
        PathShape.hasFileExtension(target)
            || target.endsWith(".mdc")
            || (!written.startsWith("/") && looksLocal && !isPageOfASite(target, tree));
    boolean isOtherRepositorys =
        file.origin().kind().isOnDemand()
            && !RepoPaths.isWithin(target, file.home())
            && !written.startsWith("..");
    return hasShape
        && !isRoute
        && !isOtherRepositorys
        && !written.matches("(mdc:)?(~|www\\.|https?:).*|.*(\\.\\.\\.|[|…]).*")
        && !ExemptPaths.isInvented(absent)
        && !ExemptPaths.isTransient(absent)
        && Stance.of(link) == Stance.PLAIN;
  }

  private static boolean isPageOfASite(String target, FileTree tree) {
    return !tree.startingWith(target + ".").isEmpty();
  }

  private static String spelledLike(Link link, InstructionFile file, String path) {
    String written = link.writtenPath().text();
    boolean fromRoot =
        link.isFromRoot()
            || (!file.directory().equals(file.folder())
                && !file.kind().isSkill()
                && file.kind() != Kind.LINKED
                && !written.startsWith("."));
    String relative = fromRoot ? path : RepoPaths.relativize(file.directory(), path);
    return (written.startsWith("/")
            ? "/"
            : written.startsWith("./") && !relative.startsWith("../") ? "./" : "")
        + Link.encode(relative)
        + (written.endsWith("/") ? "/" : "");
  }

  /** A label that repeats the path changes with it. */
  private static Fix withLabel(Fix fix, Link link, InstructionFile file) {
    Replacement edit = fix.soleEdit().orElseThrow().replacement();
    String written = link.writtenPath().text();
    Span both =
        new Span(
            link.destination().span().start() - link.label().length() - "](".length(),
            edit.span().end());
    boolean repeats =
        link.label().replace("`", "").equals(written)
            && edit.span().start() == link.destination().span().start()
            && both.start() >= 0
            && file.source().text(both).startsWith(link.label() + "](");
    return repeats
        ? new Fix(
            fix.safe(),
            fix.summary(),
            List.of(
                Step.edit(
                    file,
                    both,
                    link.label().replace(written, edit.text().replace("%20", " "))
                        + "]("
                        + edit.text())))
        : fix;
  }
}
