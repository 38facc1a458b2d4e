package dev.agentsmd.rules.loading;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Files that are a slip of name, case, suffix or folder away from where an agent looks. */
final class MisnamedFiles {
  /**
   * A path that matches would be right if it were replaced like this.
   *
   * @param level the highest that it earns; a slip of case is no error, since it loads on macOS and
   *     Windows
   */
  private record Slip(String tail, String replacement, String reason, Severity level) {
    Matcher on(String path) {
      return Pattern.compile("((?:.*/)?)" + tail).matcher(path);
    }

    String corrected(String path) {
      return on(path).replaceFirst("$1" + replacement);
    }
  }

  private static final List<Slip> SLIPS =
      List.of(
          new Slip(
              "(\\.cursor/rules/.*)(?<!/RULE)\\.md",
              "$2.mdc",
              "Cursor reads only `.mdc` files in `.cursor/rules`",
              Severity.ERROR),
          new Slip(
              "\\.cursor/(?:rule/)?([^/]*\\.mdc)",
              ".cursor/rules/$2",
              "Cursor reads rules only from `.cursor/rules`",
              Severity.ERROR),
          new Slip(
              "(\\.claude/rules/.*)\\.mdc",
              "$2.md",
              "Claude Code reads only `.md` files in `.claude/rules`",
              Severity.ERROR),
          new Slip(
              "(\\.github/instructions/.*?)(?:[._-]instructions?)?\\.md",
              "$2.instructions.md",
              "Copilot reads only files that end in `.instructions.md` there",
              Severity.ERROR),
          new Slip(
              "\\.github/(?i:copilot[._-]instructions?\\.md)",
              ".github/copilot-instructions.md",
              "Copilot looks for exactly `.github/copilot-instructions.md`",
              Severity.ERROR),
          new Slip(
              "(\\.\\w+/skills/[^/]+)/(?i:skills?\\.md)",
              "$2/SKILL.md",
              "A skill's file must be called exactly `SKILL.md`",
              Severity.WARNING),
          new Slip(
              "(\\.\\w+/skills/[^/]+)\\.md",
              "$2/SKILL.md",
              "A skill must be a folder with a `SKILL.md` in it",
              Severity.WARNING),
          new Slip(
              "(\\.\\w+)/skill/([^/]+/SKILL\\.md)",
              "$2/skills/$3",
              "Skills are read from a folder that is called `skills`",
              Severity.WARNING),
          new Slip(
              "\\.claude/rule/(.*\\.md)",
              ".claude/rules/$2",
              "Claude Code reads rules only from `.claude/rules`",
              Severity.ERROR),
          new Slip(
              "\\.cursorrules/(.*\\.mdc)",
              ".cursor/rules/$2",
              "Cursor reads rules only from `.cursor/rules`",
              Severity.ERROR),
          new Slip(
              "(\\.windsurf/rules/.*)\\.mdc",
              "$2.md",
              "Windsurf reads only `.md` files in `.windsurf/rules`",
              Severity.NOTE),
          new Slip(
              "\\.github/(?:instruction/|prompts/)?([^/]*\\.instructions\\.md)",
              ".github/instructions/$2",
              "Copilot looks for it in `.github/instructions`",
              Severity.WARNING),
          new Slip(
              "(AGENTS|CLAUDE|GEMINI)(?:\\.md\\.md|\\.md\\.txt|\\.txt|\\.markdown)",
              "$2.md",
              "Agents look for a name that ends in exactly `.md`",
              Severity.WARNING),
          new Slip(
              "(?i:agents\\.md)",
              "AGENTS.md",
              "On Linux, agents find only the exact name `AGENTS.md`",
              Severity.WARNING),
          new Slip(
              "(?i:claude\\.md)",
              "CLAUDE.md",
              "On Linux, Claude Code finds only the exact name `CLAUDE.md`",
              Severity.WARNING),
          new Slip(
              "(?i:gemini\\.md)",
              "GEMINI.md",
              "On Linux, Gemini CLI finds only the exact name `GEMINI.md`",
              Severity.WARNING),
          new Slip(
              "AGENT\\.md",
              "AGENTS.md",
              "Only a few agents read `AGENT.md`; the common name is `AGENTS.md`",
              Severity.WARNING),
          new Slip(
              "\\.cursor[._-]?rules?(?:\\.md|\\.txt)?",
              ".cursorrules",
              "Cursor looks for exactly `.cursorrules`",
              Severity.WARNING),
          new Slip(
              "\\.?copilot-instructions\\.md",
              ".github/copilot-instructions.md",
              "Copilot looks for it in `.github`",
              Severity.WARNING));
  private static final Pattern ANY_SLIP =
      Pattern.compile(SLIPS.stream().map(Slip::tail).collect(joining("|", "(?:.*/)?(?:", ")")));
  private static final List<String> NAME_STARTS = List.of("agent", "claude", "gemini", "copilot");

  private static final Pattern NOT_TO_BE_LOADED =
      Pattern.compile(
          "(?i)(readme|index|_.*|.*template.*)\\.md|.*\\.(example|sample|dist|draft|disabled|old|bak)\\.\\w+");

  private MisnamedFiles() {}

  static Stream<Finding> in(Workspace workspace) {
    List<String> suspects =
        workspace.tree().filesBesideTheCode().stream()
            .filter(MisnamedFiles::isWorthALook)
            .filter(ANY_SLIP.asMatchPredicate())
            .filter(path -> Slot.of(path).isEmpty())
            .filter(path -> !NOT_TO_BE_LOADED.matcher(RepoPaths.name(path)).matches())
            .limit(Instructions.MAX_FILES)
            .toList();
    workspace.snapshot().prefetch(suspects);
    return suspects.stream()
        .filter(
            path ->
                workspace.instructions().at(path).isEmpty()
                    && !workspace.loading().isNamedInSettings(path))
        .flatMap(path -> judge(path, workspace).stream());
  }

  /** Spares nearly every file of a large tree the patterns. */
  private static boolean isWorthALook(String path) {
    int name = path.lastIndexOf('/') + 1;
    return path.startsWith(".")
        || path.contains("/.")
        || NAME_STARTS.stream()
            .anyMatch(start -> path.regionMatches(true, name, start, 0, start.length()));
  }

  private static Optional<Finding> judge(String path, Workspace workspace) {
    Slip slip = SLIPS.stream().filter(each -> each.on(path).matches()).findFirst().orElseThrow();
    String right = slip.corrected(path);
    return Slot.of(right)
        .filter(
            slot ->
                !workspace.tree().exists(right)
                    && !workspace.instructions().skips(slot.folder())
                    && isMeantForAnAgent(path, slot, workspace)
                    && !isATemplateFor(right, path, workspace)
                    && !Pointers.leadTo(path, slot, workspace))
        .map(
            slot ->
                UnloadedFile.INFO
                    .on(path, slip.reason() + ", so this file is not loaded.")
                    .withSeverity(level(slip, path, slot, workspace))
                    .withFix(
                        Fix.choice(
                            "Rename to " + Quote.code(right), new Step.Rename(path, right))));
  }

  private static Severity level(Slip slip, String path, Slot slot, Workspace workspace) {
    if (path.equalsIgnoreCase(slot.path()) && isCaseUnconfirmed(slot, workspace)) {
      return Severity.NOTE;
    }
    if (!slot.kind().isRule() || slip.level() != Severity.ERROR) {
      return slip.level();
    }
    if (hasAScope(path, workspace)) {
      return Severity.ERROR;
    }
    // Whoever named the rules beside it rightly may have meant this file for people.
    boolean standsAmongRules =
        workspace.instructions().slotsFor(slot.folder()).stream()
            .anyMatch(other -> other.kind() == slot.kind());
    return standsAmongRules && RepoPaths.extension(path).equals("md")
        ? Severity.NOTE
        : Severity.WARNING;
  }

  /** That Claude Code minds case is known only second-hand, and Copilot's command line does not. */
  private static boolean isCaseUnconfirmed(Slot slot, Workspace workspace) {
    return slot.kind() == Kind.CLAUDE
        || slot.path().contains(".claude/")
        || slot.path().startsWith(".github/")
        || (slot.kind() == Kind.AGENTS
            && workspace.loading().agentsInUse().equals(List.of(Agents.COPILOT)));
  }

  /** Only a file that was written as a rule says when it applies. */
  private static boolean hasAScope(String path, Workspace workspace) {
    return workspace
        .document(path)
        .filter(
            document ->
                Stream.of("globs", "alwaysApply", "applyTo", "paths")
                    .anyMatch(key -> document.field(key).isPresent()))
        .isPresent();
  }

  /** Each person copies such a file to the right name, which git ignores. */
  private static boolean isATemplateFor(String right, String path, Workspace workspace) {
    return !right.equalsIgnoreCase(path)
        && workspace.project().ignores(right)
        && !workspace.project().ignores(path);
  }

  /**
   * {@code docs/agents.md} is a page about agents, and a plain document among skills is no skill.
   */
  private static boolean isMeantForAnAgent(String path, Slot slot, Workspace workspace) {
    if (slot.kind().isSkill()) {
      return RepoPaths.name(path).equalsIgnoreCase("skill.md")
          || workspace
              .document(path)
              .flatMap(document -> document.field("description"))
              .isPresent();
    }
    boolean isAtAHome =
        slot.folder().isEmpty()
            || ((workspace.project().isPackage(slot.folder())
                    || isAmongSourceFiles(path, workspace.tree()))
                && !slot.folder().matches("(.*/)?(docs?|site|website)(/.*)?")
                && slot.kind() != Kind.COPILOT);
    return slot.kind().isRule()
        || (isAtAHome
            && RepoPaths.parent(path).replaceFirst("/?\\.claude$", "").equals(slot.folder()))
        || path.startsWith(".github/copilot");
  }

  private static boolean isAmongSourceFiles(String path, FileTree tree) {
    List<String> others =
        tree.children(RepoPaths.parent(path)).stream()
            .filter(other -> !other.equals(path))
            .toList();
    // agents.md in agents/, or beside agents.py, describes that module.
    return !RepoPaths.name(RepoPaths.parent(path)).matches("(?i)(agent|claude|gemini).*")
        && others.stream().anyMatch(PathShape::isSourceCode)
        && others.stream()
            .map(RepoPaths::name)
            .noneMatch(name -> name.matches("(?i)(agent|claude|gemini).*|(?!readme).*\\.mdx?"));
  }
}
