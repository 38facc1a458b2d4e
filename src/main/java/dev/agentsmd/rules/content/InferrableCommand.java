package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a list of the commands that any reader of the manifest would guess. */
final class InferrableCommand implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("inferrable-command", Severity.NOTE, Question.TOKEN_VALUE);
  private static final int MIN_COMMANDS = 3;
  private static final int MAX_REMARK_WORDS = 5;
  private static final Pattern STANDARD =
      Pattern.compile(
          "(?:npm|pnpm|yarn|bun) (?:run )?(?:install|dev|build|start|preview|clean|watch)"
              + "|cargo (?:build|run|clean|doc)(?: --release)?|go (?:build|run) \\.(?:/\\.\\.\\.)?"
              + "|go mod (?:tidy|download)"
              + "|(?:\\./)?(?:mvnw?|gradlew?) (?:clean )?"
              + "(?:compile|package|install|build|clean)|(?:bundle|composer|poetry) install"
              + "|uv sync|dotnet (?:build|restore|run|clean)"
              + "|make (?:build|clean|install|run)");
  private static final Words SURPRISING =
      Words.of(
          """
          not, never, only, first, before, after, must, requires, required, needs, slow
          instead, always, port""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return Commands.in(file.document()).stream()
        .filter(command -> isStandard(command, file))
        .collect(groupingBy(command -> command.block().section(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(commands -> commands.stream().map(Command::text).distinct().count() >= MIN_COMMANDS)
        .map(commands -> finding(commands, file));
  }

  private static Finding finding(List<Command> commands, InstructionFile file) {
    List<String> shown = commands.stream().map(Command::text).distinct().limit(5).toList();
    String message =
        "An agent would guess {} from the manifest. Keep the checks and the surprises.";
    List<Step> deletions = commands.stream().map(command -> deletion(command, file)).toList();
    return INFO.at(file, commands.get(0).span(), Quote.fill(message, shown))
        .withFix(new Fix(false, "Delete those lines", deletions));
  }

  private static boolean isStandard(Command command, InstructionFile file) {
    if (!command.folder().isEmpty() || !STANDARD.matcher(command.text()).matches()) {
      return false;
    }
    Span lines = file.source().wholeLines(command.span());
    String rest = file.source().text(lines).replace(command.text(), "");
    boolean hasItsOwnLine =
        command.block() instanceof Passage passage
            ? passage.standsAlone() && passage.codes().size() == 1 && lines.contains(passage.span())
            : rest.isBlank() || rest.stripLeading().startsWith("#");
    return hasItsOwnLine
        && Words.split(rest).size() <= MAX_REMARK_WORDS
        && !SURPRISING.occurIn(rest + command.remark());
  }

  /** A comment on the line above goes with its command. */
  private static Step deletion(Command command, InstructionFile file) {
    Source source = file.source();
    int line = source.lineAt(command.span().start());
    boolean isCaptioned =
        command.block() instanceof CodeBlock
            && source.text(source.line(line - Math.min(1, line - 1))).startsWith("# ")
            && line < source.lineCount()
            && source.text(source.line(line + 1)).matches("\\s*|```");
    return Step.edit(
        file,
        source.wholeLines(
            new Span(source.line(isCaptioned ? line - 1 : line).start(), command.span().end())),
        "");
  }
}
