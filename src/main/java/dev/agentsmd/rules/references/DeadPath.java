package dev.agentsmd.rules.references;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Mention;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WorkLog;
import dev.agentsmd.rules.references.paths.DeadSettingsPaths;
import dev.agentsmd.rules.references.paths.MissingPath;
import dev.agentsmd.rules.references.paths.MissingPaths;
import dev.agentsmd.text.Quote;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a path that the instructions cite and the repository does not hold. */
final class DeadPath implements LinkFollowingRule {
  private static final RuleInfo INFO = new RuleInfo("dead-path", Severity.WARNING, Question.TRUTH);
  private static final Pattern RECORD =
      Pattern.compile("(?i)(?:^|/)(?:[._]?archived?/|20\\d\\d-\\d\\d-\\d\\d)");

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
    return Stream.concat(
        LinkFollowingRule.super.check(workspace), DeadSettingsPaths.in(workspace, INFO));
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    return MissingPaths.of(file, workspace)
        .find()
        .filter(missing -> !WorkLog.holds(file.document(), missing.mention().span()))
        .map(
            missing ->
                workspace.past().isEmpty() && mayHoldOutput(file, missing)
                    ? finding(file, missing).withSeverity(Severity.NOTE)
                    : finding(file, missing));
  }

  private static Finding finding(InstructionFile file, MissingPath missing) {
    Mention mention = missing.mention();
    String written = mention.written().text();
    // A drawn name cannot say where it went without being drawn anew.
    boolean rewritable =
        mention.origin() != Mention.Origin.TREE
            || missing
                .absence()
                .successor()
                .filter(
                    path -> RepoPaths.parent(path).equals(RepoPaths.parent(missing.place().path())))
                .isPresent();
    return INFO.at(file, mention.span(), Quote.code(written) + " " + missing.absence().evidence())
        .withSeverity(missing.doubtful() || isARecord(file) ? Severity.NOTE : INFO.level())
        .withFix(
            missing
                .absence()
                .fix(
                    file,
                    mention.span(),
                    path -> spelledLike(mention, missing.place().base(), path))
                .filter(fix -> rewritable));
  }

  /** Git keeps no empty folder, so one that a task writes into vanishes with its last file. */
  private static boolean mayHoldOutput(InstructionFile file, MissingPath missing) {
    return file.kind().isOnDemand()
        && !file.kind().isSkill()
        && missing.mention().isFolder()
        && missing.absence().successor().isEmpty();
  }

  /** An archived or dated document tells how things stood. */
  private static boolean isARecord(InstructionFile file) {
    return !file.kind().isSkill() && RECORD.matcher(file.path()).find();
  }

  /** The new path from the same base, with the same slashes at its ends and between its parts. */
  private static String spelledLike(Mention mention, String base, String path) {
    String written = mention.written().text();
    boolean needsRelative = written.startsWith(".") && written.matches("\\.\\.?[/\\\\].*");
    boolean fromBase =
        RepoPaths.isWithin(path, base) || needsRelative || !mention.folder().isEmpty();
    String relative = fromBase ? RepoPaths.relativize(base, path) : path;
    String start =
        written.startsWith("/") ? "/" : needsRelative && !relative.startsWith("../") ? "./" : "";
    String spelled = start + relative + (mention.isFolder() ? "/" : "");
    String escaped =
        mention.isShellWord() && !written.contains(" ") ? spelled.replace(" ", "\\ ") : spelled;
    return written.contains("\\") ? spelled.replace('/', '\\') : escaped;
  }
}
