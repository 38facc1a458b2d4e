package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.PromptFolder;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.text.Quote;
import java.util.Optional;
import java.util.stream.Stream;

/** The keys that each vendor wants in a subagent's front matter. */
final class SubagentKeys {
  private final InstructionFile file;

  SubagentKeys(InstructionFile file) {
    this.file = file;
  }

  /** A file that is linked into several vendors' folders has to suit each. */
  Optional<Finding> fault() {
    if (file.kind() == Kind.PLUGIN_SUBAGENT) {
      return inAPlugin();
    }
    return Stream.of(
            isFor(Agents.CLAUDE) ? forClaude() : Optional.<Finding>empty(),
            isFor(Agents.GEMINI) ? forGemini() : Optional.<Finding>empty(),
            isFor(Agents.COPILOT) ? forCopilot() : Optional.<Finding>empty())
        .flatMap(Optional::stream)
        .min(Finding.WORST_FIRST);
  }

  private boolean isFor(Agent agent) {
    return file.slots().stream()
        .anyMatch(slot -> slot.kind() == Kind.SUBAGENT && PromptFolder.offers(slot, agent));
  }

  private Optional<Finding> forClaude() {
    Optional<FrontMatter.Field> name = filled("name");
    if (name.isEmpty()) {
      // That is also how a document is kept among the subagents.
      String message = "This subagent has no `name`, so Claude Code skips it.";
      return firstOf("tools", "disallowedTools", "model", "permissionMode").isPresent()
          ? on(message, Severity.ERROR)
          : firstOf("description").flatMap(field -> on(message, Severity.NOTE));
    }
    if (filled("description").isEmpty()) {
      return on("This subagent has no `description`, so Claude Code skips it.", Severity.ERROR);
    }
    return name.filter(field -> !field.written().contains("\n") && !field.written().contains("#"))
        .filter(field -> field.text().contains(":") || field.text().startsWith("-"))
        .map(
            field ->
                InvalidFrontMatter.INFO.at(
                    file,
                    field.valueSpan(),
                    "Claude Code skips a subagent whose `name` holds `:` or starts with `-`."));
  }

  /** The keys still count for someone who copies the file out of the plugin. */
  private Optional<Finding> inAPlugin() {
    return firstOf("hooks", "mcpServers", "permissionMode")
        .map(
            field ->
                at(
                    field,
                    Quote.fill("Claude Code ignores {} in a plugin's subagent.", field.key()),
                    Severity.NOTE));
  }

  private Optional<Finding> forGemini() {
    // A remote agent has other keys, and a file may hold a list of them.
    if (file.document().frontMatter().isEmpty() || firstOf("kind", "agent_card_url").isPresent()) {
      return Optional.empty();
    }
    for (String key : new String[] {"name", "description"}) {
      if (filled(key).isEmpty()) {
        return on(
            Quote.fill("This subagent has no {}, so Gemini CLI rejects it.", key), Severity.ERROR);
      }
    }
    // Gemini CLI's own keys grow, so only those of Claude Code count as unknown.
    return firstOf("color", "permissionMode", "disallowedTools")
        .map(
            field ->
                at(
                    field,
                    Quote.fill("Gemini CLI rejects a subagent with the key {}.", field.key()),
                    Severity.WARNING))
        .or(
            () ->
                filled("tools")
                    .filter(field -> Character.isLetter(field.text().charAt(0)))
                    .map(
                        field ->
                            at(
                                field,
                                "Gemini CLI rejects a subagent whose `tools` is no list.",
                                Severity.WARNING)));
  }

  /** VS Code does without the key, and a plain name with no front matter may be a document's. */
  private Optional<Finding> forCopilot() {
    boolean isAnAgent = file.path().endsWith(".agent.md") || firstOf("name", "tools").isPresent();
    boolean isForTheEditor =
        filled("target").filter(field -> field.text().equals("vscode")).isPresent();
    return isAnAgent && !isForTheEditor && filled("description").isEmpty()
        ? on(
            "This agent has no `description` in its front matter, which Copilot requires.",
            Severity.WARNING)
        : Optional.empty();
  }

  private Optional<FrontMatter.Field> filled(String key) {
    return file.document().field(key).filter(field -> !field.text().isBlank());
  }

  private Optional<FrontMatter.Field> firstOf(String... keys) {
    return Stream.of(keys).flatMap(key -> filled(key).stream()).findFirst();
  }

  /**
   * An underscore sets a file aside on purpose. In YAML that is not a key a line, a key may be
   * there unseen.
   */
  private Optional<Finding> on(String message, Severity level) {
    boolean isInDoubt =
        RepoPaths.segments(file.path()).stream().anyMatch(name -> name.startsWith("_"))
            || file.document().frontMatter().filter(this::hidesKeys).isPresent();
    return Optional.of(
        InvalidFrontMatter.INFO
            .on(file.path(), message)
            .withSeverity(isInDoubt ? Severity.NOTE : level));
  }

  private boolean hidesKeys(FrontMatter matter) {
    return YamlFaults.hasLooseLines(file, matter);
  }

  private Finding at(FrontMatter.Field field, String message, Severity level) {
    return InvalidFrontMatter.INFO.at(file, field.keySpan(), message).withSeverity(level);
  }
}
