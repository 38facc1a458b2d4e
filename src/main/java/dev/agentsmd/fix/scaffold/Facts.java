package dev.agentsmd.fix.scaffold;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.fix.BranchPattern;
import dev.agentsmd.fix.scaffold.Outline.Part;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.AreaChecks;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.stream.Stream;

/** What the files show about one folder, and the order in which the new file says it. */
final class Facts {
  private static final String ROOT_ENDING =
      """
      ## Adding to this file

      A fact that every task needs belongs in this file.
      One that only a folder needs belongs in an `AGENTS.md` there, and long reference material in \
      a linked document.
      """;
  private static final String FOLDER_ENDING =
      """
      Only facts about this folder belong in this file.
      Those for the whole repository belong in the one at its root.
      """;

  private final String folder;
  private final Identity identity;
  private final Tools tools;
  private final List<AreaChecks> checks;
  private final List<String> ciChecks;
  private final List<String> hooks;
  private final List<String> deployments;
  private final List<String> branches;

  Facts(Workspace workspace, String folder, String repositoryName, List<String> branches) {
    boolean isRoot = folder.isEmpty();
    List<Workflow> workflows = Workflow.all(workspace.snapshot());
    this.folder = folder;
    this.branches = isRoot ? branches : List.of();
    tools = new Tools(workspace.project(), folder);
    identity = Identity.of(workspace, folder, isRoot ? repositoryName : RepoPaths.name(folder));
    checks = AreaChecks.of(workspace, folder);
    ciChecks = CiChecks.items(workflows, workspace.tree(), folder, checks);
    hooks = isRoot ? Hooks.items(workspace.snapshot()) : List.of();
    deployments = isRoot ? Deployments.rows(workflows) : List.of();
  }

  Answers ask(Interview interview) {
    return Answers.from(
        interview, identity.description().isPresent(), !checks.isEmpty() || !ciChecks.isEmpty());
  }

  Outline outline(Answers answers) {
    return new Outline(
        List.of(
            Part.of("", List.of("# " + identity.title())),
            Part.of("", List.of(identity.description().orElse(answers.description()))),
            Part.of(
                "",
                Stream.of(tools.choices(), branchNaming(), answers.ruleItems())
                    .flatMap(List::stream)
                    .toList()),
            Part.section(
                "Before you finish",
                declaredChecks(),
                Part.of("", answers.checkItems()),
                Part.of(checks.isEmpty() ? "CI runs:\n\n" : "CI also runs:\n\n", ciChecks)),
            Part.section("Git hooks", Part.of("", hooks)),
            Part.section("Branches and environments", Part.of(Deployments.HEADER, deployments)),
            Part.section("Commands with unusual names", Part.of("", tools.obscureCommands())),
            Part.of("", List.of((folder.isEmpty() ? ROOT_ENDING : FOLDER_ENDING).strip()))));
  }

  private Part declaredChecks() {
    String markdown = AreaChecks.markdown(checks, folder);
    String header =
        markdown.startsWith("|") ? markdown.lines().limit(2).collect(joining("\n", "", "\n")) : "";
    return Part.of(header, markdown.substring(header.length()).lines().toList());
  }

  private List<String> branchNaming() {
    return BranchPattern.of(branches).stream()
        .map(
            pattern ->
                Quote.fill("- Branch names start with a type, such as {}.", pattern.prefixes()))
        .toList();
  }
}
