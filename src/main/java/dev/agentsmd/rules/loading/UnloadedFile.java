package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.IgnoreRules;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.ThirdParty;
import dev.agentsmd.rules.settings.StraySettings;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags instructions that the agent they were written for never reads. */
final class UnloadedFile implements Rule {
  static final RuleInfo INFO = new RuleInfo("unloaded-file", Severity.ERROR, Question.LOADING);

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
    List<Finding> misnamed = MisnamedFiles.in(workspace).toList();
    return Stream.of(
            misnamed.stream().map(finding -> ThirdParty.excuse(finding, workspace)),
            StrayDocuments.in(workspace, misnamed),
            brokenLinks(workspace),
            workspace.files().stream().flatMap(file -> flattenedLink(file, workspace).stream()),
            ShadowedAgentsFile.in(workspace).map(finding -> ThirdParty.excuse(finding, workspace)),
            StraySettings.in(workspace, INFO).map(finding -> ThirdParty.excuse(finding, workspace)),
            StraySkills.in(workspace))
        .flatMap(findings -> findings);
  }

  private static Stream<Finding> brokenLinks(Workspace workspace) {
    Stream<String> skillLinks =
        workspace.tree().symlinks().stream()
            .filter(
                path ->
                    Slot.of(path + "/SKILL.md")
                        .filter(
                            slot ->
                                slot.kind().isSkill()
                                    && !workspace.instructions().skips(slot.folder()))
                        .isPresent());
    return Stream.concat(workspace.instructions().slots().stream().map(Slot::path), skillLinks)
        .distinct()
        .filter(path -> workspace.tree().hasMode(path, Entry.Mode.SYMLINK))
        .flatMap(path -> brokenLink(path, workspace).stream());
  }

  private static Optional<Finding> brokenLink(String path, Workspace workspace) {
    Snapshot snapshot = workspace.snapshot();
    String written = snapshot.read(path).map(Blob::utf8).orElse("");
    String link = "This symlink to " + Quote.code(written);
    Optional<String> target = snapshot.follow(path);
    if (target.isEmpty()) {
      String fate =
          " loops or leaves the repository, so it was not read and others will not have it.";
      return Optional.of(INFO.on(path, link + fate).withSeverity(Severity.WARNING));
    }
    String cause = written.endsWith("\n") ? ", because its target ends in a line break." : ".";
    return mayExist(target.get(), workspace)
        ? Optional.empty()
        : Optional.of(INFO.on(path, link + " leads nowhere" + cause));
  }

  /** A folder whose own {@code .gitignore} is ignored is one that a tool fills. */
  private static boolean mayExist(String path, Workspace workspace) {
    return workspace.tree().exists(path)
        || workspace.project().ignores(path)
        || RepoPaths.upFrom(path).stream()
            .anyMatch(
                folder ->
                    workspace.tree().hasMode(folder, Entry.Mode.SUBMODULE)
                        || workspace
                            .project()
                            .ignores(RepoPaths.join(folder, IgnoreRules.FILE_NAME)));
  }

  /** A checkout without symlink support stores a link as a file that holds its target's name. */
  static Optional<Finding> flattenedLink(InstructionFile file, Workspace workspace) {
    String text = file.lines() == 1 ? file.source().text().strip() : "";
    return RepoPaths.resolve(file.directory(), text)
        .filter(
            target ->
                !text.isEmpty() && !target.equals(file.path()) && workspace.tree().isFile(target))
        .map(target -> holdsOnly(text, file));
  }

  private static Finding holdsOnly(String name, InstructionFile file) {
    Span line = file.source().line(1);
    String message =
        "This file holds only the name {}, as a symlink that was saved as text does,"
            + " so it loads nothing.";
    Finding finding = INFO.at(file, line, Quote.fill(message, name));
    boolean canImport = file.kind() == Kind.CLAUDE || file.kind() == Kind.GEMINI;
    return canImport ? finding.withFix(Fix.replace(true, file, line, "@" + name)) : finding;
  }
}
