package dev.agentsmd.fix;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.Agents;
import dev.agentsmd.document.Passage;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Manifest;
import dev.agentsmd.project.PackageManagers;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Checks;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Writes a first {@code AGENTS.md} from facts in the repository, and from nothing else. */
public final class Scaffold {
  private static final int MAX_OBSCURE = 5;
  private static final Words SELF_EXPLAINING =
      Words.of(
          """
          build, dev, start, test, tests, lint, format, fmt, check, clean, typecheck, type
          types, install, prepare, postinstall, preinstall, prepublishonly, prepack, watch
          serve, preview, release, publish, version, deploy, docs, coverage, e2e, help, all
          run, generate, gen, fix, setup, update, migrate, seed, db, docker, ci, bench
          benchmark, debug, validate, verify, storybook, changeset, analyze, package, compile
          sync, reset, stop, logs, audit, bundle""");
  private static final String ROOT_ENDING =
      """
      ## Adding to this file

      A fact that every task needs belongs in this file.
      One that only a folder needs belongs in an `AGENTS.md` there, and long reference material in \
      a linked document.
      """;
  private static final String FOLDER_ENDING =
      """
      Only facts about this folder belong in this file.
      Those for the whole repository belong in the one at its root.
      """;

  private final Workspace workspace;
  private final String folder;
  private final List<Map.Entry<Ecosystem, Manifest>> manifests;

  private Scaffold(Workspace workspace, String folder) {
    this.workspace = workspace;
    this.folder = folder;
    manifests =
        Project.ECOSYSTEMS.stream()
            .flatMap(
                ecosystem ->
                    workspace
                        .project()
                        .manifestIn(ecosystem, folder)
                        .map(manifest -> Map.entry(ecosystem, manifest))
                        .stream())
            .toList();
  }

  /**
   * The new files for a folder. The name is the repository's, and titles a root file that has no
   * better one.
   */
  public static List<FileChange> plan(
      Snapshot snapshot, Linter linter, String folder, String name, List<String> branches) {
    Workspace workspace = linter.open(snapshot);
    String path = RepoPaths.join(folder, "AGENTS.md");
    String shim = RepoPaths.join(folder, "CLAUDE.md");
    for (String existing : snapshot.tree().children(folder)) {
      // On some file systems agents.md is the same file.
      if (existing.equalsIgnoreCase(path) || existing.equalsIgnoreCase(shim)) {
        boolean canBeMoved = existing.equals(shim) && !snapshot.tree().exists(path);
        throw new BadInputException(
            Quote.code(existing)
                + " exists, and init never overwrites a file."
                + (canBeMoved
                    ? " The fix of `canonical-pair` moves its text to `AGENTS.md`."
                    : ""));
      }
    }
    if (workspace.instructions().skips(folder)) {
      throw new BadInputException(
          Quote.code(folder) + " is excluded, or holds fixtures, templates or vendored code.");
    }
    // Below a root with no CLAUDE.md, a shim would hide the root's AGENTS.md from Claude Code.
    boolean needsShim =
        folder.isEmpty() || !workspace.loading().looksFor(Agents.CLAUDE, folder, "AGENTS.md");
    Function<String, List<FileChange>> files =
        text ->
            Stream.concat(
                    Stream.of(new FileChange(path, null, Blob.of(text))),
                    needsShim
                        ? Stream.of(new FileChange(shim, null, Blob.of("@AGENTS.md\n")))
                        : Stream.empty())
                .toList();
    Source draft =
        Source.of(
            new Scaffold(workspace, folder)
                .text(folder.isEmpty() ? name : RepoPaths.name(folder), branches));
    // A manifest can be wrong too, and a line that repeats its fault is left out.
    List<Replacement> faulty =
        linter.inspect(snapshot.with(files.apply(draft.text()))).findings().stream()
            .filter(
                finding ->
                    finding.path().equals(path)
                        && finding.isErrorOrWarning()
                        && !finding.subject().isEmpty())
            .map(finding -> new Replacement(draft.wholeLines(finding.span()), ""))
            .toList();
    return files.apply(
        Replacement.apply(draft.text(), draft.whole(), faulty).replaceAll("\n{3,}", "\n\n"));
  }

  private String text(String fallbackName, List<String> branches) {
    String name =
        manifests.stream()
            .map(each -> RepoPaths.name(each.getValue().name()))
            .filter(found -> !found.isBlank() && !found.matches("root|monorepo|workspace"))
            .findFirst()
            .orElse(fallbackName);
    List<Checks> checks = Checks.of(workspace, folder);
    Optional<String> naming =
        BranchPattern.of(folder.isEmpty() ? branches : List.of())
            .map(
                pattern ->
                    Quote.fill(
                        "- Branch names start with a type, such as {}.\n", pattern.prefixes()));
    return Stream.of(
            "# " + asText(name) + "\n",
            description().map(line -> line + "\n").orElse(""),
            tools() + naming.orElse(""),
            checks.isEmpty() ? "" : "## Before you finish\n\n" + Checks.markdown(checks, folder),
            obscureCommands(),
            folder.isEmpty() ? ROOT_ENDING : FOLDER_ENDING)
        .filter(part -> !part.isEmpty())
        .collect(joining("\n"));
  }

  private Optional<String> description() {
    Stream<String> declared =
        manifests.stream()
            .map(each -> each.getValue().description())
            .filter(text -> !text.matches("(?i)add your description.*|.*\\$\\{.*"));
    Stream<String> fromReadme =
        workspace.document(RepoPaths.join(folder, "README.md")).stream()
            .flatMap(readme -> readme.passages().stream().limit(6))
            .filter(
                passage ->
                    passage.kind() == Passage.Kind.PARAGRAPH
                        && !passage.text().startsWith("[")
                        && !passage.text().startsWith("!")
                        && !passage.text().endsWith(":")
                        && passage.codes().isEmpty())
            .limit(1)
            .map(passage -> passage.sentences().get(0).prose());
    return Stream.concat(declared, fromReadme)
        .map(Scaffold::asText)
        .filter(text -> text.length() >= 15 && text.length() <= 250)
        .findFirst();
  }

  /** Repository text stays text: no markup, no import, one line. */
  private static String asText(String text) {
    return Quote.plain(text)
        .replaceAll("</?\\w{1,10}>", "")
        .replaceAll("[@`<>\\[\\]*|\\\\\uFFFD]", "")
        .replaceAll("\\s+", " ")
        .replaceAll(" ([,.])(?= |$)", "$1")
        .strip()
        .replaceFirst("^[#~=-]+", "");
  }

  private String tools() {
    Project project = workspace.project();
    Predicate<PackageManagers.Choice> isChosenHere =
        choice -> RepoPaths.parent(choice.evidence()).equals(folder);
    Stream<String> managers =
        Stream.concat(
            PackageManagers.forNode(project, folder)
                .filter(isChosenHere)
                .filter(choice -> !choice.tool().equals("npm"))
                .map(choice -> "- The package manager is " + choice.tool() + ", not npm.\n")
                .stream(),
            PackageManagers.forPython(project, folder)
                .filter(isChosenHere)
                .map(
                    choice ->
                        "- Python dependencies are managed with " + choice.tool() + ", not pip.\n")
                .stream());
    Stream<String> pins =
        manifests.stream()
            .map(Map.Entry::getValue)
            .filter(manifest -> manifest.data().get("tools").isMap())
            .map(
                manifest ->
                    Quote.fill(
                        "- Tool versions are pinned in {}.\n", RepoPaths.name(manifest.path())));
    return Stream.concat(managers, pins).collect(joining());
  }

  /** The tasks whose names say nothing of what they run. */
  private String obscureCommands() {
    String items =
        manifests.stream()
            .flatMap(each -> obscureCommands(each.getKey(), each.getValue()))
            .limit(MAX_OBSCURE)
            .collect(joining());
    return items.isEmpty() ? "" : "## Commands with unusual names\n\n" + items;
  }

  private Stream<String> obscureCommands(Ecosystem ecosystem, Manifest manifest) {
    return manifest.tasks().entrySet().stream()
        .filter(task -> isObscure(task.getKey(), task.getValue()))
        .flatMap(
            task ->
                ecosystem.commandFor(task.getKey(), manifest, workspace.project()).stream()
                    .map(command -> Quote.fill("- {} runs {}.\n", command, task.getValue())));
  }

  private static boolean isObscure(String name, String body) {
    return name.matches("[a-z][a-z0-9]{0,9}")
        && !name.matches("(pre|post).*")
        && !SELF_EXPLAINING.has(name)
        && body.contains(" ")
        && body.length() <= 80
        && body.chars().noneMatch(c -> "\n$@{".indexOf(c) >= 0)
        && !body.toLowerCase(Locale.ROOT).contains(name);
  }
}
