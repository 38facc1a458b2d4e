package dev.agentsmd.project;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Command;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Value;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@code package.json}, as npm, pnpm, Yarn and Bun run it. */
final class Node implements Ecosystem {
  static final String PNPM_WORKSPACE = "pnpm-workspace.yaml";
  static final Set<String> MANAGERS = Set.of("npm", "pnpm", "yarn", "bun");
  private static final Set<String> VALUED =
      Set.of(
          "--filter",
          "-F",
          "-C",
          "--dir",
          "--prefix",
          "--cwd",
          "--workspace",
          "--loglevel",
          "--reporter");
  private static final Set<String> SWITCHES =
      Set.of(
          "-r",
          "--recursive",
          "-w",
          "--workspace-root",
          "-s",
          "--silent",
          "--parallel",
          "--stream",
          "--workspaces",
          "-ws",
          "--bun",
          "-T",
          "--watch");
  private static final Set<String> BUILT_IN =
      Set.of(
          """
          add approve-builds audit bin cache ci config create dedupe deploy dlx doctor env exec \
          explain fetch global help i import info init install licenses link list login logout \
          ls node npm outdated pack patch plugin pm prune publish rebuild remove rm root run \
          self-update set setup stage store un uninstall unlink up update upgrade version view \
          why workspace workspaces x constraints check repl server"""
              .split(" "));

  @Override
  public String noun() {
    return "script";
  }

  @Override
  public String noun(Invocation.Sort sort) {
    return sort == Invocation.Sort.PACKAGE ? "workspace package" : noun();
  }

  @Override
  public boolean isAuxiliary(String path) {
    return path.endsWith(PNPM_WORKSPACE);
  }

  @Override
  public boolean isManifest(String fileName) {
    return fileName.equals("package.json");
  }

  @Override
  public Manifest read(String path, String text, Snapshot snapshot) {
    return Value.json(text)
        .filter(Value::isMap)
        .map(json -> manifest(path, json, snapshot))
        .orElseGet(() -> Manifest.unreadable(path));
  }

  private static Manifest manifest(String path, Value json, Snapshot snapshot) {
    Map<String, String> tasks = Manifest.texts(json.get("scripts"));
    if (snapshot.tree().isFile(RepoPaths.join(RepoPaths.parent(path), "server.js"))) {
      tasks.putIfAbsent("start", "node server.js");
    }
    Map<String, String> requirements =
        Manifest.texts(
            json.get("engines"),
            json.get("dependencies"),
            json.get("devDependencies"),
            json.get("peerDependencies"),
            json.get("optionalDependencies"));
    return new Manifest(
        path,
        json.get("name").text(),
        json.get("description").text(),
        tasks,
        false,
        requirements,
        json);
  }

  @Override
  public List<Invocation> parse(Command command) {
    String manager = command.program();
    if (!MANAGERS.contains(manager)) {
      return List.of();
    }
    // -w names a workspace for npm, and is a switch for pnpm.
    Arguments arguments =
        new Arguments(
            command,
            manager.equals("npm")
                ? Stream.concat(VALUED.stream(), Stream.of("-w")).collect(toSet())
                : VALUED);
    return Stream.concat(packagesIn(manager, arguments), scriptIn(manager, arguments).stream())
        .toList();
  }

  /** The packages that are selected by name alone. */
  private static Stream<Invocation> packagesIn(String manager, Arguments arguments) {
    boolean isYarnWorkspace = manager.equals("yarn") && arguments.word(0).equals("workspace");
    List<Token> selectors =
        isYarnWorkspace
            ? arguments.operand(1).stream().toList()
            : arguments.values("--filter", "-F");
    // After a script's name the option is the script's own.
    return selectors.stream()
        .filter(
            selector ->
                isYarnWorkspace
                    || arguments.operands().stream()
                        .noneMatch(word -> word.span().start() < selector.span().start()))
        .filter(selector -> selector.text().matches("(@[\\w-]+/)?[\\w-]+"))
        .map(Invocation::ofPackage);
  }

  private static Optional<Invocation> scriptIn(String manager, Arguments arguments) {
    int first = manager.equals("yarn") && arguments.word(0).equals("workspace") ? 2 : 0;
    boolean explicit =
        arguments.word(first).equals("run") || arguments.word(first).equals("run-script");
    int index = explicit ? first + 1 : first;
    String name = arguments.word(index);
    if (name.isEmpty()
        || arguments.has("--if-present", "-g", "--global")
        || arguments.isInDoubt(index, SWITCHES)
        || (!explicit && isBuiltIn(manager, name))) {
      return Optional.empty();
    }
    String selector =
        first > 0
            ? arguments.word(1)
            : arguments.has("-r", "--recursive", "--workspaces", "-ws")
                ? Invocation.EVERY_PACKAGE
                : arguments.value("--filter", "-F", "--workspace", "-w");
    // Yarn and Bun fall back to installed programs even after "run".
    boolean onlyScripts = manager.equals("npm") || (explicit && manager.equals("pnpm"));
    return Optional.of(
        new Invocation(
            arguments.operands().get(index),
            onlyScripts ? Invocation.Sort.TASK : Invocation.Sort.TASK_OR_PROGRAM,
            arguments.value("-C", "--dir", "--prefix", "--cwd"),
            selector));
  }

  private static boolean isBuiltIn(String manager, String name) {
    return manager.equals("npm")
        ? !name.equals("test") && !name.equals("start")
        : BUILT_IN.contains(name)
            || name.equals("start")
            || (manager.equals("bun") && (name.equals("test") || name.equals("build")));
  }

  @Override
  public Set<String> namesOf(Manifest manifest) {
    return Stream.of(manifest.name(), RepoPaths.name(manifest.name())).collect(toSet());
  }

  /** People also write the folder's name, which some versions take. */
  @Override
  public boolean selects(String written, Manifest manifest) {
    return namesOf(manifest).contains(written) || RepoPaths.endsWith(manifest.folder(), written);
  }

  @Override
  public Optional<String> commandFor(String task, Manifest manifest, Project project) {
    return Optional.of(
        PackageManagers.forNode(project, manifest.folder())
                .map(PackageManagers.Choice::tool)
                .orElse("npm")
            + " run "
            + task);
  }

  @Override
  public boolean needsOwnManifest() {
    return true;
  }
}
