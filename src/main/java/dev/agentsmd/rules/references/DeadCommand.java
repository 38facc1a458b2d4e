package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Invocation;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.commands.CommandUse;
import dev.agentsmd.rules.references.commands.WorkingFolderHints;
import dev.agentsmd.rules.references.paths.ExemptPaths;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Spelling;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Flags a script, target or module that no manifest declares. */
final class DeadCommand implements LinkFollowingRule {
  private static final RuleInfo INFO =
      new RuleInfo("dead-command", Severity.WARNING, Question.TRUTH);
  private static final int FEW_NAMES = 6;
  private static final int MANY_TASKS = 4;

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
    if (file.origin().kind().isPublished()) {
      return Stream.empty();
    }
    List<CommandUse> uses = CommandUse.in(file, workspace);
    // A skill that was written for any repository names commands that this one need not have.
    boolean isForThisRepository =
        !file.origin().kind().isOnDemand()
            || 2 * uses.stream().filter(CommandUse::isDeclaredAnywhere).count() > uses.size() + 1;
    Set<Ecosystem> unread = whollyUnknown(uses);
    WorkingFolderHints whereabouts =
        new WorkingFolderHints(file.document(), uses, workspace.tree());
    return uses.stream()
        .filter(use -> !use.works())
        .map(
            use ->
                brokenByChange(use)
                    .or(
                        () ->
                            isForThisRepository
                                ? neverThere(use, whereabouts)
                                    .map(
                                        found ->
                                            unread.contains(use.ecosystem())
                                                ? found.withSeverity(Severity.NOTE)
                                                : found)
                                : Optional.empty()))
        .flatMap(Optional::stream);
  }

  /** Where a file names many tasks and not one is found, they may be kept where we do not look. */
  private static Set<Ecosystem> whollyUnknown(List<CommandUse> uses) {
    return uses.stream()
        .filter(
            use -> use.invocation().sort() == Invocation.Sort.TASK && !use.allManifests().isEmpty())
        .collect(groupingBy(CommandUse::ecosystem))
        .entrySet()
        .stream()
        .filter(tasks -> tasks.getValue().stream().noneMatch(CommandUse::isDeclaredAnywhere))
        .filter(
            tasks ->
                tasks.getValue().stream().map(CommandUse::name).distinct().count() >= MANY_TASKS)
        .map(Map.Entry::getKey)
        .collect(toSet());
  }

  private static Optional<Finding> brokenByChange(CommandUse use) {
    return use.workspace()
        .past()
        .flatMap(past -> formerHome(use, use.against(past.workspace())))
        .filter(manifest -> Stance.of(use.command()) != Stance.DENIED)
        .map(manifest -> goneFrom(manifest, use));
  }

  private static Optional<Manifest> formerHome(CommandUse now, CommandUse before) {
    List<Manifest> elsewhere = now.isDeclaredAnywhere() ? List.of() : before.allManifests();
    return Stream.concat(before.meantManifests().stream(), elsewhere.stream())
        .filter(manifest -> !manifest.open() && before.isDeclaredBy(manifest))
        .findFirst();
  }

  private static Finding goneFrom(Manifest before, CommandUse use) {
    Optional<String> heir = renamedTo(before, use);
    if (heir.isEmpty()) {
      return finding(
          use, Quote.fill("is removed from {} by this change.", before.path()) + alternatives(use));
    }
    return finding(use, Quote.fill("was renamed to {} in {}.", heir.get(), before.path()))
        .withFix(Fix.replace(true, use.file(), use.invocation().target().span(), heir.get()));
  }

  /** The one new task that runs what the old one, and no other, ran. */
  private static Optional<String> renamedTo(Manifest before, CommandUse use) {
    String body = before.tasks().getOrDefault(use.name(), "");
    if (body.isEmpty() || Collections.frequency(before.tasks().values(), body) > 1) {
      return Optional.empty();
    }
    List<String> heirs =
        use.workspace().project().manifestIn(use.ecosystem(), before.folder()).stream()
            .flatMap(now -> now.tasks().entrySet().stream())
            .filter(task -> task.getValue().equals(body))
            .map(Map.Entry::getKey)
            .filter(
                name ->
                    !before.tasks().containsKey(name) && CommandUse.NAME.matcher(name).matches())
            .toList();
    return heirs.size() == 1 ? Optional.of(heirs.get(0)) : Optional.empty();
  }

  private static Optional<Finding> neverThere(CommandUse use, WorkingFolderHints whereabouts) {
    List<Manifest> meant = use.meantManifests();
    boolean mayBeMeantElsewhere = !use.namesItsManifest() && use.isDeclaredAnywhere();
    if ((meant.isEmpty() && !lacksItsManifest(use))
        || (mayBeMeantElsewhere && !whereabouts.isAtHome(use))
        || (use.couldBeAProgram() && !use.isRunAsAScript())
        || isSpecimen(use)
        || whereabouts.isOutside(use)) {
      return Optional.empty();
    }
    boolean hasOneHome =
        !meant.isEmpty()
            && !use.namesAPackage()
            && (use.isExplicit() || RepoPaths.isWithin(use.file().folder(), meant.get(0).folder()));
    String place = hasOneHome ? Quote.code(meant.get(0).path()) : "this repository";
    boolean isInDoubt = mayBeMeantElsewhere || use.couldBeAProgram();
    return Optional.of(
        finding(use, "is not in " + place + "." + alternatives(use))
            .withSeverity(isInDoubt ? Severity.NOTE : Severity.WARNING));
  }

  /** As with {@code npm run} in a repository that has no {@code package.json} at all. */
  private static boolean lacksItsManifest(CommandUse use) {
    return use.ecosystem().needsOwnManifest()
        && use.allManifests().isEmpty()
        && !use.isExplicit()
        && use.file().origin().kind().isMain()
        && use.invocation().sort() == Invocation.Sort.TASK;
  }

  private static boolean isSpecimen(CommandUse use) {
    return ExemptPaths.isInvented(use.name())
        || use.name()
            .matches("(?i)target|task|command|cmd|recipe|crate|(@.*/)?(package|pkg|workspace|app)")
        || isShorthand(use)
        || isProse(use.command())
        || use.file().document().markers().isManaged(use.command().span())
        || Stance.of(use.command()) != Stance.PLAIN;
  }

  /** "npm run lint/build" stands for two commands. */
  private static boolean isShorthand(CommandUse use) {
    return !use.namesAPackage()
        && Stream.of(use.name().split("/")).anyMatch(use.knownNames()::contains);
  }

  /** "make sure that it builds", in a block that names no language. */
  private static boolean isProse(Command command) {
    return command.block() instanceof CodeBlock block
        && block.isPlain()
        && command.arguments().stream().filter(word -> word.text().matches("[a-z]+")).count() > 2;
  }

  private static String alternatives(CommandUse use) {
    List<String> known = use.knownNames();
    List<String> near = Spelling.near(use.name(), known);
    if (!near.isEmpty()) {
      return Quote.fill(" Nearest: {}.", near);
    }
    return known.isEmpty() || known.size() > FEW_NAMES ? "" : Quote.fill(" It has {}.", known);
  }

  private static Finding finding(CommandUse use, String evidence) {
    Span span = new Span(use.command().span().start(), use.invocation().target().span().end());
    return INFO.at(
        use.file(),
        span,
        "The "
            + use.ecosystem().noun(use.invocation().sort())
            + Quote.fill(" {} ", use.name())
            + evidence);
  }
}
