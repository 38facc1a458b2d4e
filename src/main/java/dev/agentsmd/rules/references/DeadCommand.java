package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Span;
import dev.agentsmd.document.Spelling;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Invocation;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a script, target or module that no manifest declares. */
final class DeadCommand implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("dead-command", Severity.WARNING, Question.TRUTH);
  private static final Pattern NAME = Pattern.compile("[\\w:@][\\w:./@+-]*(?<![:.])");

  /** Names that scripts often have and programs do not. */
  private static final Pattern SCRIPT_NAME =
      Pattern.compile(
          ".+:.+|(build|dev|test|lint|format|fmt|clean|typecheck|type-check|check|generate|preview|coverage|e2e|release|watch|docs|migrate|seed|verify|validate)(-.+)?");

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
    if (file.kind() == Kind.PLUGIN_SKILL) {
      return Stream.empty();
    }
    List<Use> uses = new ArrayList<>();
    for (Command command : Commands.in(file.document())) {
      for (Ecosystem ecosystem : Project.ECOSYSTEMS) {
        ecosystem.parse(command).stream()
            .filter(
                invocation ->
                    NAME.matcher(invocation.target().text()).matches()
                        && !command.folder().equals(Commands.ELSEWHERE))
            .forEach(
                invocation -> uses.add(new Use(file, workspace, ecosystem, command, invocation)));
      }
    }
    // A skill that was written for any repository names commands that this one need not have.
    boolean isForThisRepository =
        !file.kind().isSkill()
            || 2 * uses.stream().filter(Use::isDeclaredAnywhere).count() > uses.size() + 1;
    return uses.stream()
        .flatMap(
            use ->
                use
                    .brokenByChange()
                    .or(() -> isForThisRepository ? use.neverThere() : Optional.empty())
                    .stream());
  }

  /** One name in one command. */
  private record Use(
      InstructionFile file,
      Workspace workspace,
      Ecosystem ecosystem,
      Command command,
      Invocation invocation) {
    String name() {
      return invocation.target().text();
    }

    boolean declares(Manifest manifest) {
      return invocation.sort() == Invocation.Sort.PACKAGE
          ? manifest.open() || ecosystem.selects(name(), manifest)
          : manifest.mayHave(name());
    }

    boolean isDeclaredAnywhere() {
      return workspace.project().manifests(ecosystem).stream()
          .anyMatch(
              manifest ->
                  declares(manifest)
                      && !(manifest.open() && Instructions.isSkippedByDefault(manifest.folder())));
    }

    List<Manifest> meantIn(Workspace tree) {
      return invocation.sort() == Invocation.Sort.PACKAGE
          ? tree.project().manifests(ecosystem)
          : new CommandSite(file, tree, ecosystem, command).meant(invocation);
    }

    Stance stance() {
      return Stance.of(command);
    }

    Optional<Finding> brokenByChange() {
      return workspace
          .past()
          .filter(past -> meantIn(workspace).stream().noneMatch(this::declares) && !isProgram())
          .flatMap(
              past -> {
                Stream<Manifest> elsewhere =
                    isDeclaredAnywhere()
                        ? Stream.empty()
                        : past.workspace().project().manifests(ecosystem).stream();
                return Stream.concat(meantIn(past.workspace()).stream(), elsewhere)
                    .filter(manifest -> !manifest.open() && declares(manifest))
                    .findFirst();
              })
          .filter(before -> stance() != Stance.DENIED)
          .map(
              before ->
                  renamedTo(before)
                      .map(
                          now ->
                              finding(
                                      "was renamed to "
                                          + Quote.code(now)
                                          + " in "
                                          + Quote.code(before.path())
                                          + ".")
                                  .withFix(
                                      Fix.replace(true, file, invocation.target().span(), now)))
                      .orElseGet(
                          () ->
                              finding(
                                  "is removed from "
                                      + Quote.code(before.path())
                                      + " by this change."
                                      + near(meantIn(workspace)))));
    }

    /** The one new task that runs what the old one ran. */
    private Optional<String> renamedTo(Manifest before) {
      String body = before.tasks().getOrDefault(name(), "");
      List<String> heirs =
          workspace.project().manifestIn(ecosystem, before.folder()).stream()
              .flatMap(now -> now.tasks().entrySet().stream())
              .filter(
                  task ->
                      !body.isEmpty()
                          && task.getValue().equals(body)
                          && !before.tasks().containsKey(task.getKey())
                          && NAME.matcher(task.getKey()).matches())
              .map(Map.Entry::getKey)
              .toList();
      return heirs.size() == 1 && Collections.frequency(before.tasks().values(), body) == 1
          ? Optional.of(heirs.get(0))
          : Optional.empty();
    }

    Optional<Finding> neverThere() {
      List<Manifest> meant = meantIn(workspace);
      boolean explicit =
          new CommandSite(file, workspace, ecosystem, command).isExplicit(invocation);
      boolean hasNoManifest =
          ecosystem.needsOwnManifest()
              && workspace.project().manifests(ecosystem).isEmpty()
              && !explicit
              && file.kind().isMain()
              && invocation.sort() == Invocation.Sort.TASK;
      if ((meant.isEmpty() && !hasNoManifest)
          || meant.stream().anyMatch(this::declares)
          || (isDeclaredAnywhere() && (!explicit || invocation.selector().isEmpty()))
          || isProgram()
          || isProse()) {
        return Optional.empty();
      }
      boolean mayBeProgram =
          invocation.sort() == Invocation.Sort.TASK_OR_PROGRAM && !looksLikeAScript(meant);
      if (mayBeProgram
          || StandIns.isInvented(name())
          || name().matches("(?i)target|task|command|cmd|recipe|package|crate")
          || stance() != Stance.PLAIN) {
        return Optional.empty();
      }
      String place =
          invocation.sort() == Invocation.Sort.PACKAGE
                  || hasNoManifest
                  || (!explicit && !RepoPaths.isWithin(file.folder(), meant.get(0).folder()))
              ? "this repository"
              : Quote.code(meant.get(0).path());
      return Optional.of(finding("is not in " + place + "." + near(meant)));
    }

    /**
     * Outside Node, a program's name need not be a dependency's, so there a longer name must
     * resemble the project's own.
     */
    private boolean looksLikeAScript(List<Manifest> meant) {
      String family = name().split("-", 2)[0] + "-";
      boolean hasSiblings =
          name().contains("-")
              && meant.stream()
                  .anyMatch(
                      manifest ->
                          manifest.tasks().keySet().stream()
                              .anyMatch(task -> task.startsWith(family)));
      return hasSiblings
          || (SCRIPT_NAME.matcher(name()).matches()
              && (ecosystem.needsOwnManifest() || !name().contains("-")));
    }

    private boolean isProgram() {
      return invocation.sort() == Invocation.Sort.TASK_OR_PROGRAM
          && (name().contains(".")
              || name().contains("/")
              || workspace.project().manifests(ecosystem).stream()
                  .anyMatch(
                      manifest ->
                          manifest.requirements().containsKey(name())
                              || manifest.data().get("bin", name()).isPresent()));
    }

    /** "make sure that it builds", in a block that names no language. */
    private boolean isProse() {
      return command.block() instanceof CodeBlock block
          && block.isPlain()
          && command.arguments().stream().filter(word -> word.text().matches("[a-z]+")).count() > 2;
    }

    private String near(List<Manifest> manifests) {
      List<String> known =
          manifests.stream()
              .flatMap(
                  manifest ->
                      invocation.sort() == Invocation.Sort.PACKAGE
                          ? ecosystem.namesOf(manifest).stream()
                          : manifest.tasks().keySet().stream())
              .distinct()
              .toList();
      List<String> near = Spelling.near(name(), known);
      return !near.isEmpty()
          ? " Nearest: " + Quote.codes(near) + "."
          : !known.isEmpty() && known.size() <= 6 ? " It has " + Quote.codes(known) + "." : "";
    }

    private Finding finding(String evidence) {
      Span span = new Span(command.span().start(), invocation.target().span().end());
      return INFO.at(
          file, span, "The " + ecosystem.noun() + " " + Quote.code(name()) + " " + evidence);
    }
  }
}
