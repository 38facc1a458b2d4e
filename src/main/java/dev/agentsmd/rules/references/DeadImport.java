package dev.agentsmd.rules.references;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Loaded;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Import;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.references.paths.Absence;
import dev.agentsmd.rules.references.paths.ImportTargets;
import dev.agentsmd.rules.references.paths.PathHistory;
import dev.agentsmd.rules.references.paths.PathResolver;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Flags an {@code @} import that does not load. */
final class DeadImport implements FileRule {
  private static final RuleInfo INFO = new RuleInfo("dead-import", Severity.ERROR, Question.TRUTH);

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
    // Only these two have a confirmed limit.
    Stream<Finding> tooDeep =
        Stream.of(Agents.CLAUDE, Agents.GEMINI)
            .filter(workspace.loading().agentsInUse()::contains)
            .flatMap(agent -> tooDeepFor(agent, workspace));
    Stream<Finding> withoutSuffix =
        workspace.files().stream().flatMap(file -> withoutSuffix(file, workspace));
    return Stream.of(FileRule.super.check(workspace), tooDeep, withoutSuffix)
        .flatMap(findings -> findings);
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (file.slots().stream().noneMatch(slot -> slot.kind().hasImports())) {
      return Stream.empty();
    }
    Set<Import> loading =
        workspace.instructions().importsOf(file).stream()
            .map(Instructions.Edge::written)
            .collect(toSet());
    return file.document().imports().stream()
        .filter(written -> !loading.contains(written) && !written.isPersonal())
        .flatMap(written -> judge(written, file, workspace).stream())
        // Where no agent in use expands imports, the token is only a pointer.
        .map(
            finding ->
                isExpanded(file, workspace) || !finding.isErrorOrWarning()
                    ? finding
                    : finding.withSeverity(Severity.WARNING));
  }

  private static boolean isExpanded(InstructionFile file, Workspace workspace) {
    return workspace.loading().agentsInUse().stream().anyMatch(agent -> agent.importHops() > 0)
        || file.kind() != Kind.AGENTS;
  }

  private static Optional<Finding> judge(
      Import written, InstructionFile file, Workspace workspace) {
    String path = written.intendedPath();
    Span span =
        written.token().part(0, Math.min(written.token().text().length(), path.length())).span();
    Optional<String> target = RepoPaths.resolve(file.directory(), path);
    Function<String, Finding> finding =
        evidence ->
            INFO.at(
                file,
                new Span(span.start() - 1, span.end()),
                Quote.fill("The import {} ", "@" + path) + evidence);
    if (target.isEmpty()) {
      String fate = "leaves the repository, so it was not read and others will not have it.";
      return PathShape.hasFileExtension(path)
          ? Optional.of(finding.apply(fate).withSeverity(Severity.NOTE))
          : Optional.empty();
    }
    if (workspace.snapshot().realFile(target.get()).isPresent()) {
      String fate =
          (isKnownToBreak(written, file) ? "does" : "may")
              + " not load, because the punctuation after it counts as part of the path.";
      // A space makes it load, which adds its tokens to every task: a person's choice.
      Fix fix =
          Fix.choice(
              "Put a space after the path", Step.edit(file, new Span(span.end(), span.end()), " "));
      Severity level = isKnownToBreak(written, file) ? Severity.WARNING : Severity.NOTE;
      return path.endsWith(".md") && isExpanded(file, workspace)
          ? Optional.of(finding.apply(fate).withSeverity(level).withFix(fix))
          : Optional.empty();
    }
    if (PathResolver.exists(workspace.snapshot(), target.get())
        || workspace.project().ignores(target.get())) {
      return Optional.empty();
    }
    Optional<Absence> absence = absence(written, target.get(), file, workspace);
    return absence.map(
        found ->
            finding
                .apply(found.evidence())
                .withSeverity(
                    level(written, found, PathHistory.history(workspace).neverHeld(target.get())))
                .withFix(found.fix(file, span, successor -> spelledLike(path, file, successor))));
  }

  /**
   * Within a sentence, the sign is also how people point to a file. Only a document is surely meant
   * to load there.
   */
  private static Severity level(Import written, Absence absence, boolean neverHeld) {
    boolean isUnfounded = neverHeld && !absence.corroborated();
    boolean isDocument = written.intendedPath().endsWith(".md");
    if (absence.certain() || hasALineToItself(written) || (isDocument && !isUnfounded)) {
      return Severity.ERROR;
    }
    return isDocument || !isUnfounded ? Severity.WARNING : Severity.NOTE;
  }

  private static boolean hasALineToItself(Import written) {
    return written
        .passage()
        .text()
        .lines()
        .anyMatch(line -> line.strip().equals("@" + written.intendedPath()));
  }

  /** For Claude Code, only a colon and a comma are confirmed. */
  private static boolean isKnownToBreak(Import written, InstructionFile file) {
    boolean isConfirmed =
        written.path().matches(".*[:,]")
            || file.is(Kind.GEMINI)
            || written.passage().text().strip().length() <= written.token().text().length() + 1;
    boolean isSureToMatter =
        written.intendedPath().matches(".*(AGENTS|CLAUDE)\\.md")
            && written.passage().text().length() < 80;
    return isConfirmed || isSureToMatter;
  }

  private static Optional<Absence> absence(
      Import written, String target, InstructionFile file, Workspace workspace) {
    FileTree tree = workspace.tree();
    Optional<Absence> proven =
        workspace
            .past()
            .filter(past -> past.workspace().tree().isFile(target))
            .map(past -> Absence.leftBy(past, target))
            .or(
                () ->
                    Absence.ofCase(tree, target)
                        .filter(found -> PathShape.hasFileExtension(target)));
    if (proven.isPresent()
        || !ImportTargets.isMeantAsImport(written, tree.isFolder(RepoPaths.parent(target)))) {
      return proven;
    }
    Optional<String> fromAbove =
        RepoPaths.upFrom(file.directory()).stream()
            .flatMap(folder -> RepoPaths.resolve(folder, written.intendedPath()).stream())
            .filter(tree::exists)
            .findFirst();
    if (fromAbove.isEmpty()) {
      return PathHistory.removed(target, workspace).or(() -> Optional.of(Absence.of(tree, target)));
    }
    // A path from the root to a source file is a pointer that the agent can follow. To a document
    // it was meant to load.
    return fromAbove
        .filter(
            path ->
                path.endsWith(".md") && !path.equals(file.path()) && isExpanded(file, workspace))
        .map(
            path ->
                Absence.misplaced(
                    "is read from this file's folder, where there is no such file.", path));
  }

  private static String spelledLike(String written, InstructionFile file, String path) {
    String relative = RepoPaths.relativize(file.directory(), path).replace(" ", "\\ ");
    return (written.startsWith("./") && !relative.startsWith("../") ? "./" : "") + relative;
  }

  /** Gemini CLI opens a path exactly as it is written. */
  private static Stream<Finding> withoutSuffix(InstructionFile file, Workspace workspace) {
    Loading loading = workspace.loading();
    Set<Instructions.Edge> followed = Set.copyOf(loading.importsFor(Agents.GEMINI, file));
    return workspace.instructions().importsOf(file).stream()
        .filter(edge -> !followed.contains(edge) && loading.has(Agents.GEMINI, file.folder(), file))
        .map(edge -> lacksSuffix(edge.written(), file));
  }

  private static Finding lacksSuffix(Import written, InstructionFile file) {
    Span span = written.token().span();
    String message = "The import {} does not load in Gemini CLI, which adds no `.md` to a path.";
    return INFO.at(
            file, new Span(span.start() - 1, span.end()), Quote.fill(message, "@" + written.path()))
        .withSeverity(hasALineToItself(written) ? Severity.ERROR : Severity.WARNING)
        .withFix(Fix.replace(false, file, span, written.path().replace(" ", "\\ ") + ".md"));
  }

  /** The imports in the files that an agent reaches with its last hop. */
  private static Stream<Finding> tooDeepFor(Agent agent, Workspace workspace) {
    List<Loaded> context = workspace.loading().atStart(agent);
    Set<String> reached = context.stream().map(Loaded::target).collect(toSet());
    Instructions instructions = workspace.instructions();
    return context.stream()
        .filter(loaded -> loaded.hops() == agent.importHops())
        .flatMap(loaded -> instructions.at(loaded.target()).stream())
        .flatMap(
            file ->
                instructions.importsOf(file).stream()
                    .filter(edge -> !reached.contains(edge.target()))
                    .map(edge -> tooDeep(edge, file, agent)));
  }

  private static Finding tooDeep(Instructions.Edge edge, InstructionFile file, Agent agent) {
    String message = "The import of {} is hop {}, and " + agent.name() + " follows {}.";
    int hops = agent.importHops();
    return INFO.at(
        file, edge.written().token().span(), Quote.fill(message, edge.target(), hops + 1, hops));
  }
}
