package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Loaded;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.WordList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An {@code AGENTS.md} that another file keeps an agent from loading. The layout may be meant, and
 * the agent may open the file when told to, so this is never an error.
 */
final class ShadowedAgentsFile {
  private static final int SHORT_FILE = 30;
  private static final WordList SENDING = new WordList("sending-to-a-file");

  private static final Pattern TOLD_TO_LOOK =
      Pattern.compile(
          "(?i)(nested|nearest|closest|local|own|scoped|package|director|folder"
              + "|sub)[^\\n]{0,60}AGENTS\\.md"
              + "|AGENTS\\.md[^\\n]{0,40}(files|nested|each|director|package)");

  private final Workspace workspace;
  private final InstructionFile agents;
  private final String folder;

  private ShadowedAgentsFile(Workspace workspace, InstructionFile agents, String folder) {
    this.workspace = workspace;
    this.agents = agents;
    this.folder = folder;
  }

  static Stream<Finding> in(Workspace workspace) {
    return workspace.instructions().slots().stream()
        .filter(slot -> slot.kind() == Kind.AGENTS)
        .flatMap(
            slot ->
                workspace
                    .instructions()
                    .at(slot.path())
                    .filter(file -> !file.source().text().isBlank())
                    .map(file -> new ShadowedAgentsFile(workspace, file, slot.folder()))
                    .stream()
                    .flatMap(
                        shadowed ->
                            Stream.concat(
                                shadowed.byOverride().stream(), shadowed.fromClaude().stream())));
  }

  private Optional<Finding> byOverride() {
    return sibling("AGENTS.override.md")
        .filter(
            override -> !override.equals(agents) && !override.source().text().contains("AGENTS.md"))
        .map(
            override ->
                UnloadedFile.INFO
                    .on(
                        agents.path(),
                        Quote.fill("Codex reads {} in place of this file.", override.path()))
                    .withSeverity(Severity.WARNING));
  }

  private Optional<Finding> fromClaude() {
    Optional<InstructionFile> own = claudeFileIn(folder);
    Optional<InstructionFile> root = claudeFileIn("");
    if ((own.isEmpty() && root.isEmpty())
        || !workspace.loading().agentsInUse().contains(Agents.CLAUDE)
        || claudeGets(agents, folder)
        || UnloadedFile.flattenedLink(agents, workspace).isPresent()) {
      return Optional.empty();
    }
    return own.isPresent() ? beside(own.get()) : withoutShim(root.orElseThrow());
  }

  private Optional<Finding> beside(InstructionFile claude) {
    // Other rules speak of a copy, of a flattened link, of a broken import, and of an AGENTS.md
    // that defers to CLAUDE.md.
    boolean defers = agents.lines() <= SHORT_FILE && agents.source().text().contains("CLAUDE.md");
    if (defers
        || CopyComparison.areCopies(agents, claude)
        || UnloadedFile.flattenedLink(claude, workspace).isPresent()
        || claude.document().imports().stream()
            .anyMatch(written -> written.intendedPath().endsWith("AGENTS.md"))) {
      return Optional.empty();
    }
    String importLine =
        "@" + RepoPaths.relativize(claude.directory(), RepoPaths.join(folder, "AGENTS.md"));
    Step addImport = new Step.Append(claude.path(), importLine + "\n");
    Optional<Span> mention = pointerIn(claude);
    if (mention.isPresent()) {
      return Optional.of(
          UnloadedFile.INFO
              .at(
                  claude,
                  mention.get(),
                  "This mentions `AGENTS.md` but does not import it,"
                      + " and Claude Code does not load `AGENTS.md` where there is a `CLAUDE.md`.")
              .withSeverity(Severity.WARNING)
              .withFix(Fix.safe("Add the line " + Quote.code(importLine), addImport)));
    }
    // Two full files may be one for each agent.
    return Optional.of(
        UnloadedFile.INFO
            .on(
                agents.path(),
                Quote.fill("Claude Code reads {} in place of this file.", claude.path()))
            .withSeverity(4 * claude.lines() < agents.lines() ? Severity.WARNING : Severity.NOTE)
            .withFix(
                Fix.choice(
                    Quote.fill("Add the line {} to {}", importLine, claude.path()), addImport)));
  }

  /** Where the file sends its reader to the {@code AGENTS.md} beside it. */
  private Optional<Span> pointerIn(InstructionFile claude) {
    Pattern name = Pattern.compile("(?<![\\w/*-])(?:\\.{1,2}/)?AGENTS\\.md");
    return claude.document().passages().stream()
        .filter(passage -> passage.text().contains("AGENTS.md"))
        .flatMap(passage -> passage.sentences().stream())
        .filter(
            sentence ->
                claude.lines() <= SHORT_FILE
                    || (SENDING.in(claude.document().vocabulary()).occurIn(sentence.prose())
                        && claude.source().lineAt(sentence.span().start()) <= SHORT_FILE))
        .flatMap(sentence -> new Token(sentence.text(), sentence.span()).matches(name).stream())
        .map(Token::span)
        .findFirst();
  }

  private Optional<Finding> withoutShim(InstructionFile root) {
    String shim = RepoPaths.join(folder, "CLAUDE.md");
    List<Loaded> context = workspace.loading().context(Agents.CLAUDE, folder);
    // Claude follows a pointer, and a folder of settings or prompts is no place that it works in.
    if (workspace.tree().filesUnder(folder).stream().allMatch(path -> path.endsWith(".md"))
        || ("/" + folder).contains("/.")
        || workspace.tree().exists(shim)
        || context.stream().anyMatch(this::pointsHere)) {
      return Optional.empty();
    }
    boolean sharesTheRootFile =
        workspace
            .instructions()
            .at("AGENTS.md")
            .filter(shared -> claudeGets(shared, "") || CopyComparison.areCopies(shared, root))
            .isPresent();
    boolean toldToLook =
        context.stream().anyMatch(loaded -> TOLD_TO_LOOK.matcher(loaded.source().text()).find());
    return Optional.of(
        UnloadedFile.INFO
            .on(
                agents.path(),
                "Claude Code does not load this file: with a root `CLAUDE.md`,"
                    + " each nested `AGENTS.md` needs a `CLAUDE.md` beside it.")
            .withSeverity(sharesTheRootFile && !toldToLook ? Severity.WARNING : Severity.NOTE)
            .withFix(
                new Fix(
                    sharesTheRootFile && !toldToLook,
                    Quote.fill("Add {} with the line `@AGENTS.md`", shim),
                    List.of(new Step.Append(shim, "@AGENTS.md\n")))));
  }

  private boolean pointsHere(Loaded loaded) {
    return loaded.source().text().contains(RepoPaths.name(folder) + "/AGENTS.md");
  }

  private boolean claudeGets(InstructionFile file, String at) {
    return workspace.loading().has(Agents.CLAUDE, at, file);
  }

  private Optional<InstructionFile> sibling(String name) {
    return workspace.instructions().at(RepoPaths.join(folder, name));
  }

  /** One that the settings exclude hides nothing on purpose. */
  private Optional<InstructionFile> claudeFileIn(String at) {
    return Stream.of("CLAUDE.md", ".claude/CLAUDE.md", "CLAUDE.local.md")
        .filter(name -> workspace.loading().looksFor(Agents.CLAUDE, at, name))
        .flatMap(name -> workspace.instructions().at(RepoPaths.join(at, name)).stream())
        .findFirst();
  }
}
