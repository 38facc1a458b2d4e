package dev.agentsmd.fix;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Language;
import dev.agentsmd.document.Quote;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Words;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.Writable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Chooses, for text that leaves one file, places that the agents in use really reach. */
final class Homes {
  private static final int MAX_FILES = 8;
  private static final int SMALLEST_FILE = 15;
  private static final int OWN_FILE = 80;

  private final InstructionFile file;
  private final Workspace workspace;
  private final boolean english;
  private final Optional<String> documents;
  private final Map<String, Optional<Destination>> byFolder = new HashMap<>();
  private final Map<String, Optional<String>> byName = new HashMap<>();

  Homes(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    english = Language.isEnglish(file.document());
    documents =
        documentFolders()
            .filter(folder -> Writable.isWritable(folder + "/agentsmd-probe.md", workspace))
            .findFirst();
  }

  private Stream<String> documentFolders() {
    if (file.kind().isSkill()) {
      return Stream.of(file.directory() + "/references");
    }
    // A package keeps its own documents. Any other folder may be source that a build scans.
    String owner = workspace.project().isPackage(file.folder()) ? file.folder() : "";
    String below = RepoPaths.below(owner, file.folder()).replace('/', '-').replace(".", "");
    Stream<String> roots =
        Stream.of(owner, "")
            .distinct()
            .flatMap(
                root ->
                    Stream.of("docs/agents", ".agents/docs", "agent-docs")
                        .map(name -> RepoPaths.join(root, name)))
            .filter(
                folder ->
                    !folder.endsWith("docs/agents")
                        || !Writable.isPublishedSite(RepoPaths.parent(folder), workspace.tree()));
    return workspace
        .config()
        .relocateTo()
        .map(folder -> Stream.of(RepoPaths.join(folder, file.folder().replace('/', '-'))))
        .orElseGet(() -> roots.map(root -> RepoPaths.join(root, below)));
  }

  /**
   * Sends each piece to its folder's file or to one of a few topical files. Pieces with no home are
   * left out.
   */
  List<Move> assign(List<Piece> pieces) {
    Map<String, Integer> arriving = new HashMap<>();
    List<Move> moves = new ArrayList<>();
    List<Piece> topical = new ArrayList<>();
    for (Piece piece : pieces) {
      Optional<Destination> home =
          piece.role() == Role.FOLDER ? inFolder(piece.folder()) : Optional.empty();
      home.filter(
              found ->
                  arriving.merge(found.path(), piece.lines(file.source()) + 1, Integer::sum)
                      <= roomIn(found))
          .ifPresentOrElse(found -> moves.add(new Move(piece, found)), () -> topical.add(piece));
    }
    group(topical)
        .forEach(
            (destination, members) ->
                members.forEach(piece -> moves.add(new Move(piece, destination))));
    return moves;
  }

  private int roomIn(Destination destination) {
    int used =
        workspace.instructions().at(destination.path()).map(InstructionFile::lines).orElse(0);
    return workspace.config().budgetFor(destination.path()).nestedLines() - used - 8;
  }

  private Map<Destination, List<Piece>> group(List<Piece> pieces) {
    Section title = Outline.titleOf(file.document());
    ToIntFunction<List<Piece>> size =
        members -> members.stream().mapToInt(piece -> piece.lines(file.source())).sum();
    // A long chapter that fits no topic is a topic itself.
    Map<Object, List<Piece>> groups =
        pieces.stream()
            .collect(
                groupingBy(
                    piece ->
                        piece.topic() == Topic.REFERENCE
                            ? Outline.chapterOf(piece.section(), title)
                            : piece.topic(),
                    LinkedHashMap::new,
                    toList()));
    List<Map.Entry<Object, List<Piece>>> largestFirst =
        groups.entrySet().stream()
            .sorted(comparingInt(group -> -size.applyAsInt(group.getValue())))
            .toList();
    Map<Destination, List<Piece>> result = new LinkedHashMap<>();
    for (Map.Entry<Object, List<Piece>> group : largestFirst) {
      int lines = size.applyAsInt(group.getValue());
      Optional<Destination> own = Optional.empty();
      if (result.size() < MAX_FILES - 1
          && group.getKey() instanceof Topic topic
          && (lines >= SMALLEST_FILE || groups.size() == 1)) {
        own = inDocument(topic);
      } else if (result.size() < MAX_FILES - 1
          && group.getKey() instanceof Section chapter
          && lines >= OWN_FILE
          && !slug(chapter).isEmpty()) {
        own = inDocument(slug(chapter), "", "When your task involves " + Pointers.label(chapter));
      }
      own.or(() -> inDocument(Topic.REFERENCE))
          .ifPresent(
              destination ->
                  result
                      .computeIfAbsent(destination, key -> new ArrayList<>())
                      .addAll(group.getValue()));
    }
    return result;
  }

  private Optional<Destination> inDocument(Topic topic) {
    String name = topic.fileName();
    return inDocument(
        name,
        english ? "# " + Character.toUpperCase(name.charAt(0)) + name.substring(1) + "\n\n" : "",
        topic.occasion());
  }

  private Optional<Destination> inDocument(String name, String opening, String occasion) {
    // Text behind an import would still be loaded.
    return byName
        .computeIfAbsent(
            name,
            key ->
                documents.stream()
                    .flatMap(
                        folder ->
                            Stream.of(name, name + "-notes")
                                .map(stem -> folder + "/" + stem + ".md"))
                    .filter(
                        path ->
                            Writable.isWritable(path, workspace)
                                && workspace.instructions().at(path).isEmpty())
                    .findFirst())
        .map(path -> Destination.plain(path, opening, occasion));
  }

  Optional<Destination> inFolder(String folder) {
    return byFolder.computeIfAbsent(folder, this::chooseInFolder);
  }

  private Optional<Destination> chooseInFolder(String folder) {
    String agents = folder + "/AGENTS.md";
    boolean ownName =
        (file.kind() == Kind.CLAUDE || file.kind() == Kind.GEMINI)
            && readers().stream()
                .allMatch(
                    agent ->
                        workspace.loading().looksFor(agent, folder, RepoPaths.name(file.path()))
                            || agent.nested() == Agent.Nested.NEVER)
            && !workspace.tree().exists(agents);
    String path =
        ownName
                || (file.slots().stream().allMatch(slot -> slot.kind() == Kind.CLAUDE)
                    && !workspace.tree().exists("AGENTS.md")
                    && !workspace.tree().exists(agents))
            ? folder + "/" + RepoPaths.name(file.slots().get(0).path())
            : agents;
    List<String> shims =
        Stream.of(Map.entry(Agents.CLAUDE, "CLAUDE.md"), Map.entry(Agents.GEMINI, "GEMINI.md"))
            .filter(
                reader ->
                    path.equals(agents)
                        && readers().contains(reader.getKey())
                        && !workspace.loading().looksFor(reader.getKey(), folder, "AGENTS.md"))
            .filter(
                reader ->
                    workspace.loading().context(reader.getKey(), folder).stream()
                        .noneMatch(
                            loaded ->
                                workspace
                                    .snapshot()
                                    .realFile(agents)
                                    .equals(Optional.of(loaded.target()))))
            .map(reader -> folder + "/" + reader.getValue())
            .toList();
    boolean writable =
        Stream.concat(Stream.of(path), shims.stream())
            .allMatch(each -> Writable.isWritable(each, workspace));
    return Optional.of(
            new Destination(
                path,
                "",
                "When you work in " + Quote.code(RepoPaths.below(file.folder(), folder) + "/"),
                Role.FOLDER.reason(),
                shims,
                List.of()))
        .filter(destination -> writable);
  }

  Optional<Destination> inSkill(Section section) {
    String name = slug(section);
    List<String> folders =
        readers().stream().allMatch(agent -> agent.skillFolders().contains(".claude/skills"))
            ? List.of(".claude/skills")
            : readers().contains(Agents.CLAUDE)
                ? List.of(".agents/skills", ".claude/skills")
                : List.of(".agents/skills");
    List<String> paths =
        folders.stream()
            .map(folder -> RepoPaths.join(file.folder(), folder + "/" + name + "/SKILL.md"))
            .toList();
    String label = Pointers.label(section).replaceAll("[\"\\\\]", "");
    String opening =
        "---\nname: " + name + "\ndescription: \"Use for this task: " + label + ".\"\n---\n\n";
    return Optional.of(
            new Destination(
                paths.get(0),
                opening,
                "Before you start this task",
                "a procedure",
                List.of(),
                paths.subList(1, paths.size())))
        .filter(destination -> !name.isEmpty() && paths.stream().allMatch(this::isFree));
  }

  /** No rule format is shared by all vendors, so with several the text goes to a document. */
  Optional<Destination> inScopedRule(Section section, String glob) {
    String name = slug(section);
    String occasion = "When you work on files that match " + Quote.code(glob);
    Optional<Destination> rule =
        switch (readers().size() == 1 ? readers().get(0).id() : "") {
          case "claude" ->
              Optional.of(
                  Destination.plain(
                      RepoPaths.join(file.folder(), ".claude/rules/" + name + ".md"),
                      "---\npaths:\n  - \"" + glob + "\"\n---\n\n",
                      occasion));
          case "cursor" ->
              Optional.of(
                  Destination.plain(
                      RepoPaths.join(file.folder(), ".cursor/rules/" + name + ".mdc"),
                      "---\nglobs: " + glob + "\nalwaysApply: false\n---\n\n",
                      occasion));
          case "copilot" ->
              Optional.of(
                  Destination.plain(
                      ".github/instructions/" + name + ".instructions.md",
                      "---\napplyTo: \"" + glob + "\"\n---\n\n",
                      occasion));
          default -> Optional.empty();
        };
    return name.isEmpty()
        ? Optional.empty()
        : rule.filter(found -> isFree(found.path())).or(() -> inDocument(name, "", occasion));
  }

  private boolean isFree(String path) {
    return !workspace.tree().exists(path) && Writable.isWritable(path, workspace);
  }

  /** The agents in use that get this file today. */
  private List<Agent> readers() {
    Set<String> texts =
        Stream.concat(Stream.of(file), workspace.instructions().copiesOf(file).stream())
            .map(InstructionFile::path)
            .collect(toSet());
    return workspace.loading().agentsInUse().stream()
        .filter(
            agent ->
                workspace.loading().context(agent, file.folder()).stream()
                    .anyMatch(loaded -> texts.contains(loaded.target())))
        .toList();
  }

  private static String slug(Section section) {
    String slug =
        Words.split(Pointers.label(section)).stream()
            .filter(
                word ->
                    word.matches("[a-z0-9]{1,14}") && !word.matches("\\d+|a|an|the|and|for|of|to"))
            .limit(4)
            .collect(joining("-"));
    // On a file system that ignores case, claude.md would be an instruction file.
    return slug.matches("agents?|claude|gemini|copilot|skill") ? slug + "-notes" : slug;
  }
}
