package dev.agentsmd.fix.relocation;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WritablePaths;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/** The places that the agents which read one file load by themselves when the task calls for it. */
final class AutoLoadedDestinations {
  private static final String CLAUDE_SKILLS = ".claude/skills";
  private static final String SHARED_SKILLS = ".agents/skills";

  /** The lines that a folder's file needs for the headings above what arrives. */
  private static final int HEADROOM = 8;

  private final InstructionFile file;
  private final Workspace workspace;
  private final Loading loading;
  private final List<Agent> readers;
  private final Map<String, Optional<Destination>> byFolder = new HashMap<>();

  AutoLoadedDestinations(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    loading = workspace.loading();
    List<InstructionFile> texts = new ArrayList<>(workspace.instructions().copiesOf(file));
    texts.add(file);
    readers =
        loading.agentsInUse().stream()
            .filter(
                agent -> texts.stream().anyMatch(text -> loading.has(agent, file.folder(), text)))
            .toList();
  }

  /** Moves for those pieces that are about one folder, as far as its file has room for them. */
  List<Move> inFolders(List<Piece> pieces, Function<Piece, Optional<String>> folderOf) {
    Map<Destination, Integer> arriving = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    for (Piece piece : pieces) {
      Optional<Destination> home = folderOf.apply(piece).flatMap(this::inFolder);
      int lines = piece.lines(file.source()) + 1;
      if (home.isPresent()
          && arriving.merge(home.get(), lines, Integer::sum) <= roomIn(home.get().path())) {
        moves.add(new Move(piece, home.get()));
      }
    }
    return moves;
  }

  private int roomIn(String path) {
    int used = workspace.instructions().at(path).map(InstructionFile::lines).orElse(0);
    return workspace.config().budgetFor(path).nestedLines() - used - HEADROOM;
  }

  Optional<Destination> inFolder(String folder) {
    return byFolder.computeIfAbsent(folder, this::chooseInFolder);
  }

  private Optional<Destination> chooseInFolder(String folder) {
    boolean keepsItsName = keepsItsName(folder);
    String path =
        folder + "/" + (keepsItsName ? RepoPaths.name(file.slots().get(0).path()) : "AGENTS.md");
    List<String> shims = keepsItsName ? List.of() : shimsFor(folder);
    if (!WritablePaths.isWritable(path, workspace)
        || !shims.stream().allMatch(shim -> WritablePaths.isWritable(shim, workspace))) {
      return Optional.empty();
    }
    String occasion =
        Wording.of(file).of("folder", Quote.code(RepoPaths.below(file.folder(), folder) + "/"));
    return Optional.of(new Destination(path, "", occasion, "about one folder", shims, List.of()));
  }

  /** A team that writes only for one vendor goes on using that vendor's file name. */
  private boolean keepsItsName(String folder) {
    String name = RepoPaths.name(file.path());
    boolean reachesAllReaders =
        (file.kind() == Kind.CLAUDE || file.kind() == Kind.GEMINI)
            && readers.stream()
                .filter(agent -> agent.nested() != Agent.Nested.NEVER)
                .allMatch(agent -> loading.looksFor(agent, folder, name));
    boolean isClaudeOnly =
        file.slots().stream().allMatch(slot -> slot.kind() == Kind.CLAUDE)
            && !workspace.tree().exists("AGENTS.md");
    return (reachesAllReaders || isClaudeOnly) && !workspace.tree().exists(folder + "/AGENTS.md");
  }

  private List<String> shimsFor(String folder) {
    List<String> shims = new ArrayList<>();
    if (missesAgentsFile(Agents.CLAUDE, folder)) {
      shims.add(folder + "/CLAUDE.md");
    }
    if (missesAgentsFile(Agents.GEMINI, folder)) {
      shims.add(folder + "/GEMINI.md");
    }
    return List.copyOf(shims);
  }

  private boolean missesAgentsFile(Agent agent, String folder) {
    Optional<InstructionFile> existing = workspace.instructions().at(folder + "/AGENTS.md");
    return readers.contains(agent)
        && !loading.looksFor(agent, folder, "AGENTS.md")
        && existing.filter(found -> loading.has(agent, folder, found)).isEmpty();
  }

  Optional<Destination> inSkill(Section section) {
    String name = Headings.asciiName(section);
    List<String> paths =
        skillFolders().stream()
            .map(folder -> RepoPaths.join(file.folder(), folder + "/" + name + "/SKILL.md"))
            .toList();
    if (name.isEmpty() || !paths.stream().allMatch(this::isFree)) {
      return Optional.empty();
    }
    String description = "description: \"Use for this task: " + Headings.label(section) + ".\"";
    return Optional.of(
        new Destination(
            paths.get(0),
            frontMatter("name: " + name, description),
            Wording.of(file).of("task"),
            "a procedure",
            List.of(),
            paths.subList(1, paths.size())));
  }

  private List<String> skillFolders() {
    if (readers.stream().allMatch(agent -> agent.skillFolders().contains(CLAUDE_SKILLS))) {
      return List.of(CLAUDE_SKILLS);
    }
    return readers.contains(Agents.CLAUDE)
        ? List.of(SHARED_SKILLS, CLAUDE_SKILLS)
        : List.of(SHARED_SKILLS);
  }

  /** No rule format is shared by all vendors, so there is one only for a file with one reader. */
  Optional<Destination> inScopedRule(Section section, String glob, String occasion) {
    String name = Headings.asciiName(section);
    BiFunction<String, String, Optional<Destination>> rule =
        (path, opening) ->
            Optional.of(Destination.plain(path, opening, occasion))
                .filter(destination -> isFree(destination.path()));
    return switch (readers.size() == 1 && !name.isEmpty() ? readers.get(0).id() : "") {
      case "claude" ->
          rule.apply(
              RepoPaths.join(file.folder(), ".claude/rules/" + name + ".md"),
              frontMatter("paths:", "  - \"" + glob + "\""));
      case "cursor" ->
          rule.apply(
              RepoPaths.join(file.folder(), ".cursor/rules/" + name + ".mdc"),
              frontMatter("globs: " + glob, "alwaysApply: false"));
      case "copilot" ->
          rule.apply(
              ".github/instructions/" + name + ".instructions.md",
              frontMatter("applyTo: \"" + glob + "\""));
      default -> Optional.empty();
    };
  }

  private static String frontMatter(String... lines) {
    return "---\n" + String.join("\n", lines) + "\n---\n\n";
  }

  private boolean isFree(String path) {
    return !workspace.tree().exists(path) && WritablePaths.isWritable(path, workspace);
  }
}
