package dev.agentsmd.rules.references.paths;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.settings.SettingsFile;
import dev.agentsmd.agents.settings.SettingsFormat;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.ThirdParty;
import dev.agentsmd.rules.settings.NamedPath;
import dev.agentsmd.rules.settings.NamedPath.Use;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the scripts and components that settings name and the repository does not hold. */
@API(status = INTERNAL)
public final class DeadSettingsPaths {
  /** Anything else would need quoting for JSON, and again for a shell. */
  private static final Pattern PLAIN = Pattern.compile("[\\w./@+-]+");

  private final SettingsFile file;
  private final Workspace workspace;
  private final RuleInfo rule;

  private DeadSettingsPaths(SettingsFile file, Workspace workspace, RuleInfo rule) {
    this.file = file;
    this.workspace = workspace;
    this.rule = rule;
  }

  public static Stream<Finding> in(Workspace workspace, RuleInfo rule) {
    return workspace
        .settings()
        .loaded()
        .flatMap(file -> new DeadSettingsPaths(file, workspace, rule).find())
        .map(finding -> ThirdParty.excuse(finding, workspace));
  }

  /** The places at which history may know a missing path. */
  static Stream<String> missingTargets(Workspace workspace) {
    return workspace
        .settings()
        .loaded()
        .flatMap(NamedPath::in)
        .filter(named -> named.use() != Use.UNANCHORED)
        .map(NamedPath::path)
        .filter(path -> !PathResolver.exists(workspace.snapshot(), path));
  }

  private Stream<Finding> find() {
    return NamedPath.in(file).flatMap(named -> judge(named).stream()).limit(FileRule.MAX_FINDINGS);
  }

  private Optional<Finding> judge(NamedPath named) {
    if (named.use() == Use.UNANCHORED) {
      return workspace.tree().isFile(named.path())
          ? Optional.of(unanchored(named))
          : Optional.empty();
    }
    // What a missing plugin lists is missing with it.
    if (exists(named.path())
        || (!exists(named.base()) && !named.written().text().equals(RepoPaths.name(named.path())))
        || isFoundFromAbove(named)) {
      return Optional.empty();
    }
    Optional<Absence> drift =
        workspace
            .past()
            .filter(past -> past.workspace().tree().exists(named.path()))
            .map(past -> Absence.leftBy(past, named.path()));
    if (isMadeOnEachMachine(named)
        && (drift.isEmpty() || workspace.project().ignores(named.path()))) {
      return ignoredHook(named);
    }
    Absence absence =
        drift
            .or(() -> Absence.ofCase(workspace.tree(), named.path()))
            .or(() -> PathHistory.removed(named.path(), workspace))
            .orElseGet(() -> Absence.of(workspace.tree(), named.path()));
    return Optional.of(
        finding(named, absence.evidence() + " " + consequence(named.use()))
            .withFix(fix(named, absence)));
  }

  private boolean exists(String path) {
    return PathResolver.exists(workspace.snapshot(), path);
  }

  /** The settings of a package may be written for an agent that is started further up. */
  private boolean isFoundFromAbove(NamedPath named) {
    return !file.ofPlugin()
        && RepoPaths.upFrom(named.base()).stream()
            .flatMap(folder -> RepoPaths.resolve(folder, named.written().text()).stream())
            .anyMatch(this::exists);
  }

  private boolean isMadeOnEachMachine(NamedPath named) {
    return workspace.project().ignores(named.path())
        || (named.use() != Use.COMPONENT && ExemptPaths.isTransient(named.written().text()));
  }

  /** No build writes to the folder of hooks, though an installer may. */
  private Optional<Finding> ignoredHook(NamedPath named) {
    return file.format() == SettingsFormat.CLAUDE
            && named.path().contains(".claude/hooks/")
            && workspace.project().ignores(named.path())
        ? Optional.of(
            finding(
                    named,
                    "is ignored by git, so a fresh checkout has the hook and not its script.")
                .withSeverity(Severity.NOTE))
        : Optional.empty();
  }

  private Finding unanchored(NamedPath named) {
    return finding(
        named,
        "is in the plugin, but its hooks run in the user's project. Start the path with `${CLAUDE_PLUGIN_ROOT}/`.");
  }

  private Finding finding(NamedPath named, String evidence) {
    return rule.at(
        file.text(), named.written().span(), Quote.code(named.written().text()) + " " + evidence);
  }

  private static String consequence(Use use) {
    return switch (use) {
      case SERVER -> "The server cannot start.";
      case COMPONENT -> "The plugin cannot load it.";
      default -> "The command that runs it fails.";
    };
  }

  private Optional<Fix> fix(NamedPath named, Absence absence) {
    Token written = named.written();
    boolean canBeWritten =
        file.text().source().text(written.span()).equals(written.text())
            && absence
                .successor()
                .filter(
                    path -> PLAIN.matcher(path).matches() && RepoPaths.isWithin(path, named.base()))
                .isPresent();
    return absence
        .fix(file.text(), written.span(), path -> spelledLike(named, path))
        .filter(fix -> canBeWritten);
  }

  /** A program with no slash in its name would be looked for on the PATH. */
  private String spelledLike(NamedPath named, String path) {
    String written = named.written().text();
    String relative = RepoPaths.relativize(named.base(), path);
    boolean followsAVariable =
        file.text().source().text().startsWith("/", named.written().span().start() - 1);
    boolean needsDot =
        written.startsWith("./")
            || (!followsAVariable && written.contains("/") && !relative.contains("/"));
    return (needsDot ? "./" : "") + relative + (written.endsWith("/") ? "/" : "");
  }
}
