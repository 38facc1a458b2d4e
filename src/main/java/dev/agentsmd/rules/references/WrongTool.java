package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.project.PackageNames;
import dev.agentsmd.project.Project;
import dev.agentsmd.project.Stack;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.LinkFollowingRule;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.prose.Stance;
import dev.agentsmd.rules.references.versions.DeclaredStack;
import dev.agentsmd.rules.references.versions.StackRemark;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a tool or framework of which the repository has no trace, where it has a rival. */
final class WrongTool implements LinkFollowingRule {
  private static final RuleInfo INFO = new RuleInfo("wrong-tool", Severity.WARNING, Question.TRUTH);

  /** The tools of one line do the same job. */
  private static final List<List<String>> RIVALS =
      """
      Jest Vitest Mocha
      Playwright Cypress
      ESLint Biome Oxlint
      Prettier Biome Oxfmt dprint
      Flake8 Pylint Ruff
      Black Ruff
      isort Ruff
      mypy Pyright
      Prisma Drizzle TypeORM Sequelize
      Express Fastify Hono Koa
      Flask FastAPI Django
      Redux Zustand Jotai MobX
      Vuex Pinia
      """
          .lines()
          .map(line -> List.of(line.split(" ")))
          .toList();

  private static final Pattern TOOL =
      Pattern.compile(
          RIVALS.stream()
              .flatMap(List::stream)
              .distinct()
              .collect(joining("|", "(?<![\\w./@-])(?:", ")(?![\\w/-])")));
  private static final int MAX_ENTRY_WORDS = 8;
  private static final Set<String> LAUNCHERS =
      Set.of(
          "npx", "bunx", "pnpm", "yarn", "exec", "uv", "poetry", "run", "python", "python3", "-m");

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
    if (file.origin().kind().isOnDemand()) {
      return Stream.empty();
    }
    Map<String, Optional<Stack.Part>> rivals = new HashMap<>();
    Function<Token, Optional<Stack.Part>> rivalOf =
        tool ->
            rivals.computeIfAbsent(
                tool.text().toLowerCase(Locale.ROOT),
                name -> rivalInPlaceOf(name, file, workspace));
    Stream<Finding> stated =
        StackRemark.in(file.document()).stream()
            .flatMap(
                remark ->
                    remark.text().matches(TOOL).stream()
                        .filter(tool -> isStated(tool, remark))
                        .flatMap(
                            tool ->
                                finding(file, tool, remark.block(), rivalOf.apply(tool)).stream())
                        .limit(1));
    Stream<Finding> run =
        Commands.in(file.document()).stream()
            .filter(command -> !command.folder().equals(Commands.ELSEWHERE))
            .flatMap(
                command ->
                    Stream.concat(
                        toolRunBy(command)
                            .flatMap(
                                tool -> finding(file, tool, command.block(), rivalOf.apply(tool)))
                            .stream(),
                        builtInRunner(command, file, workspace).stream()));
    return Stream.concat(stated, run);
  }

  private static boolean isStated(Token tool, StackRemark remark) {
    return remark.block() instanceof Passage passage
        && passage.kind() != Passage.Kind.HEADING
        && (remark.introduces(tool.span()) || isEntryOfTheStack(passage, remark))
        && !remark.disowns(tool.span())
        && Stance.of(tool.span(), remark.block(), "") == Stance.PLAIN;
  }

  private static boolean isEntryOfTheStack(Passage passage, StackRemark remark) {
    return passage.kind() != Passage.Kind.PARAGRAPH
        && Words.split(Token.brief(passage.prose())).size() <= MAX_ENTRY_WORDS
        && (remark.isUnderAStatement()
            || passage.prose().matches("[\\w :]{0,40}( \\+ \\w{1,20}){1,5}"));
  }

  private static Optional<Token> toolRunBy(Command command) {
    return command.words().stream()
        .dropWhile(word -> LAUNCHERS.contains(word.text()))
        .findFirst()
        .filter(word -> word.text().equals(word.text().toLowerCase(Locale.ROOT)))
        .filter(
            word ->
                rivalsOf(word.text()).findAny().isPresent() && Stance.of(command) == Stance.PLAIN);
  }

  private static Stream<String> rivalsOf(String tool) {
    return RIVALS.stream()
        .filter(job -> job.stream().anyMatch(tool::equalsIgnoreCase))
        .flatMap(List::stream);
  }

  private static Optional<Stack.Part> rivalInPlaceOf(
      String tool, InstructionFile file, Workspace workspace) {
    Stack stack = DeclaredStack.of(workspace);
    return rivalsOf(tool)
        .map(rival -> stack.around(file.folder(), PackageNames.key(rival)))
        .filter(parts -> !DeclaredStack.isOnlyInSamples(parts))
        .map(parts -> parts.get(0))
        .findFirst()
        .filter(rival -> !stack.mentions(tool) && !hasAFile(tool, workspace));
  }

  private static boolean hasAFile(String tool, Workspace workspace) {
    return workspace.tree().filesUnder("").stream()
        .map(RepoPaths::name)
        .anyMatch(
            name ->
                name.startsWith("." + tool)
                    || name.startsWith(tool + ".")
                    || name.startsWith(tool + "config"));
  }

  /** Beside its rival, a tool is an alternative or a comparison. */
  private static Optional<Finding> finding(
      InstructionFile file, Token tool, Block block, Optional<Stack.Part> rival) {
    String line =
        file.source().text(file.source().lineAround(tool.span().start())).toLowerCase(Locale.ROOT);
    return rival
        .filter(part -> !file.document().markers().isManaged(block.span()))
        .filter(
            part ->
                rivalsOf(tool.text())
                    .map(PackageNames::key)
                    .noneMatch(
                        key -> line.contains(key) && PackageNames.key(part.name()).contains(key)))
        .map(
            part ->
                INFO.at(
                    file,
                    tool.span(),
                    Quote.fill(
                        "No manifest has {}, and {} has {}.",
                        tool.text(),
                        part.path(),
                        part.name())));
  }

  /** {@code bun test} passes over the script of that name. */
  private static Optional<Finding> builtInRunner(
      Command command, InstructionFile file, Workspace workspace) {
    if (!command.program().equals("bun")
        || !command.text().equals("bun test")
        || !command.folder().isEmpty()) {
      return Optional.empty();
    }
    return Project.ECOSYSTEMS.stream()
        .flatMap(
            ecosystem ->
                workspace.project().manifestsAbove(ecosystem, file.folder()).stream().limit(1))
        .filter(
            manifest ->
                manifest.tasks().getOrDefault("test", "").matches("(?s).*\\b(vitest|jest)\\b.*"))
        .findFirst()
        .filter(
            manifest ->
                Stance.of(command) == Stance.PLAIN
                    && !file.source().text().contains("bun run test"))
        .filter(manifest -> !DeclaredStack.of(workspace).mentions("bun test"))
        .map(
            manifest ->
                INFO.at(
                        file,
                        command.span(),
                        Quote.fill(
                            "{} starts Bun's own runner, but the script in {} is {}.",
                            command.text(),
                            manifest.path(),
                            manifest.tasks().getOrDefault("test", "")))
                    .withFix(Fix.replace(false, file, command.span(), "bun run test")));
  }
}
