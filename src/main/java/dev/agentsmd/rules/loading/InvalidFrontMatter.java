package dev.agentsmd.rules.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.PromptFolder;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Span;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags front matter that its vendor's own dialect does not accept. */
final class InvalidFrontMatter implements FileRule {
  static final RuleInfo INFO =
      new RuleInfo("invalid-front-matter", Severity.ERROR, Question.LOADING);
  private static final Pattern OPENING =
      Pattern.compile("(\\s{0,20})---[ \\t]{0,20}\\n[\\w-]{1,40}:");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (!(file.kind().isRule() || file.kind().isSkill() || hasAKnownDialect(file))
        || file.kind() == Kind.CLINE_RULE
        || file.kind() == Kind.VENDOR_RULE
        || file.source().text().isBlank()
        || UnloadedFile.flattenedLink(file, workspace).isPresent()) {
      return Stream.empty();
    }
    Severity ceiling = ceiling(file, workspace);
    return Stream.of(
        byteOrderMark(file),
        YamlFaults.in(file),
        misplaced(file)
            .map(
                finding ->
                    file.kind().isPrompt() ? finding.withSeverity(Severity.WARNING) : finding)
            .or(() -> keys(file, workspace)))
        .flatMap(Optional::stream)
        .map(
            finding ->
                finding.severity().isAtLeast(ceiling) ? finding.withSeverity(ceiling) : finding)
        .min(Finding.WORST_FIRST)
        .stream();
  }

  private static boolean hasAKnownDialect(InstructionFile file) {
    return file.kind().isPrompt()
        && Stream.of(Agents.CLAUDE, Agents.GEMINI, Agents.COPILOT)
            .anyMatch(
                agent -> file.slots().stream().anyMatch(slot -> PromptFolder.offers(slot, agent)));
  }

  private static Optional<Finding> keys(InstructionFile file, Workspace workspace) {
    if (file.kind().isPrompt()) {
      // A command needs no key.
      return new SubagentKeys(file).fault();
    }
    return file.kind().isSkill() ? SkillKeys.fault(file, workspace) : RuleKeys.fault(file);
  }

  /** The highest level that the facts about this file's readers can back. */
  private static Severity ceiling(InstructionFile file, Workspace workspace) {
    if (file.kind().isSkill()) {
      return SkillKeys.isRequired("description", file, workspace.loading().agentsInUse())
          ? Severity.ERROR
          : Severity.WARNING;
    }
    // What Claude Code and Windsurf do with a faulty rule is known only second-hand.
    return file.kind() == Kind.CLAUDE_RULE || file.kind() == Kind.WINDSURF_RULE
        ? Severity.NOTE
        : Severity.ERROR;
  }

  /** Claude Code and Copilot's command line skip the mark. */
  private static Optional<Finding> byteOrderMark(InstructionFile file) {
    if (!file.source().hasBom()
        || !file.source().charset().equals(UTF_8)
        || !OPENING.matcher(file.source().text()).lookingAt()) {
      return Optional.empty();
    }
    return Optional.of(
        INFO.on(
                file.path(),
                "A byte order mark stands before the front matter, and some loaders then see none.")
            .withSeverity(
                SkillKeys.isRequired("description", file, Agents.ALL)
                    ? Severity.ERROR
                    : Severity.NOTE)
            .withFix(Fix.safe("Remove the byte order mark", new Step.Reencode(file.path()))));
  }

  private static Optional<Finding> misplaced(InstructionFile file) {
    Matcher opening = OPENING.matcher(file.source().text());
    if (!opening.lookingAt()) {
      return Optional.empty();
    }
    if (opening.end(1) > 0) {
      return Optional.of(
          INFO.on(file.path(), "Front matter counts only on the very first line.")
              .withFix(
                  Fix.safe(
                      "Remove what stands before it",
                      Step.edit(file, new Span(0, opening.end(1)), ""))));
    }
    return file.document().frontMatter().isPresent()
        ? Optional.empty()
        : Optional.of(INFO.on(file.path(), "The front matter has no closing `---`."));
  }
}
