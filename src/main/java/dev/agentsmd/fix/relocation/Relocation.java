package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.toCollection;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.Draft;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WorkLog;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Secrets;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Consumer;
import org.apiguardian.api.API;

/** Plans what leaves one file and where it goes. */
@API(status = INTERNAL)
public final class Relocation {
  private final InstructionFile file;
  private final Workspace workspace;
  private final AutoLoadedDestinations loaded;

  private Relocation(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    this.loaded = new AutoLoadedDestinations(file, workspace);
  }

  /**
   * Takes the steps that move text out of one file. Sections with a named home go first; slimming
   * waits a round, and sends nothing to the shunned files.
   */
  public static void draft(
      List<Step> steps, Workspace workspace, Set<String> shunned, Draft draft) {
    InstructionFile file = workspace.instructions().at(steps.get(0).path()).orElseThrow();
    List<Move> named =
        new Relocation(file, workspace)
            .named(
                steps.stream()
                    .filter(Step.Relocate.class::isInstance)
                    .map(Step.Relocate.class::cast)
                    .toList());
    List<Step.Slim> slims =
        steps.stream().filter(Step.Slim.class::isInstance).map(Step.Slim.class::cast).toList();
    if (!named.isEmpty()) {
      new Mover(file, named).draft(workspace, draft);
    } else if (!slims.isEmpty()) {
      slim(
          file,
          slims.stream().mapToInt(Step.Slim::lines).min().orElseThrow(),
          slims.stream().mapToInt(Step.Slim::bytes).min().orElseThrow(),
          workspace,
          shunned,
          draft);
    }
  }

  /** The budget covers imports too, but text is taken only from the file that is past it. */
  private static void slim(
      InstructionFile file,
      int lines,
      int bytes,
      Workspace workspace,
      Set<String> shunned,
      Draft draft) {
    List<InstructionFile> parts =
        lines == Integer.MAX_VALUE ? List.of(file) : workspace.instructions().withImports(file);
    int total = linesOf(parts);
    // A file that imports this one has the same budget, and must not be the next to be past it.
    int importers =
        workspace.files().stream()
            .filter(other -> !other.equals(file) && workspace.instructions().imports(other, file))
            .mapToInt(other -> linesOf(workspace.instructions().withImports(other)) - total)
            .filter(own -> own > 1 && own <= lines / 2)
            .max()
            .orElse(0);
    int room = lines - importers - (total - file.lines());
    // An imported document may be written for people as well, and is not ours to cut up.
    List<Move> moves =
        file.kind().isIncluded()
            ? List.of()
            : new SlimPlanner(file, workspace, room, bytes).shunning(shunned).moves();
    if (!moves.isEmpty()) {
      new Mover(file, moves).draft(workspace, draft);
    }
  }

  /**
   * Weighs the sections of the files that some steps will slim, on all cores. That is most of the
   * planning, and reads nothing but each document.
   */
  public static void prepare(List<Step> steps, Workspace workspace) {
    List<Document> documents =
        steps.stream()
            .filter(Step.Slim.class::isInstance)
            .flatMap(step -> workspace.instructions().at(step.path()).stream())
            .filter(file -> !file.kind().isIncluded())
            .map(InstructionFile::document)
            .distinct()
            .toList();
    documents.parallelStream().forEach(SectionOdds::of);
  }

  /** Starts on that while the rules are still at work, which they do on one core. */
  public static void prepareInBackground(Workspace workspace) {
    List<Document> oversized =
        workspace.files().stream()
            .filter(file -> file.lines() > workspace.config().linesFor(file))
            .map(InstructionFile::document)
            .collect(toCollection(ArrayList::new));
    // A document is analysed under its lock, so a rule that went the same way would queue behind
    // this.
    Collections.reverse(oversized);
    ForkJoinPool.commonPool().execute(() -> oversized.forEach(SectionOdds::of));
  }

  /** What a person must decide, when a step has moved all that it can. */
  public static String obstacle(Step step, Workspace workspace) {
    return workspace
        .instructions()
        .at(step.path())
        .map(file -> new Obstacles(file, workspace).to(step))
        .orElse("the file is no longer there");
  }

  private static int linesOf(List<InstructionFile> files) {
    return files.stream().mapToInt(InstructionFile::lines).sum();
  }

  private List<Move> named(List<Step.Relocate> steps) {
    if (steps.isEmpty()) {
      return List.of();
    }
    PinnedLines pinned = new PinnedLines(file, workspace);
    List<Section> kept = PinnedLines.keptSections(file.document());
    List<Move> moves = new ArrayList<>();
    Map<Piece, Optional<String>> folders = new LinkedHashMap<>();
    int taken = 0;
    for (Step.Relocate step :
        steps.stream().sorted(comparingInt(each -> each.span().start())).toList()) {
      if (step.span().start() < taken
          || !canLeave(step, pinned)
          || kept.stream().anyMatch(section -> section.span().overlaps(step.span()))) {
        continue;
      }
      taken = step.span().end();
      Piece piece = pieceOf(step);
      Consumer<Destination> move = home -> moves.add(new Move(piece, home));
      if (step.home() instanceof Step.InSkill) {
        loaded.inSkill(piece.section()).ifPresent(move);
      } else if (step.home() instanceof Step.InScopedRule rule) {
        forGlob(piece.section(), rule.glob()).ifPresent(move);
      } else {
        folders.put(
            piece,
            step.home() instanceof Step.InFolder home
                ? Optional.of(home.folder())
                : Optional.empty());
      }
    }
    moves.addAll(
        loaded.inFolders(
            List.copyOf(folders.keySet()), piece -> folders.getOrDefault(piece, Optional.empty())));
    moves.forEach(move -> folders.remove(move.piece()));
    // A shouted prohibition may go to a file that loads by itself, but not behind a link.
    List<Piece> rest =
        folders.keySet().stream()
            .filter(piece -> piece.spans().stream().noneMatch(pinned::touches))
            .toList();
    moves.addAll(new TopicFiles(file, workspace, new NeedJudge(file)).assign(rest, 0));
    return moves;
  }

  private Optional<Destination> forGlob(Section section, String glob) {
    String occasion = Wording.of(file).of("glob", Quote.code(glob));
    return loaded
        .inScopedRule(section, glob, occasion)
        .or(() -> new DocumentFolder(file, workspace).forSection(section, occasion));
  }

  private boolean canLeave(Step.Relocate step, PinnedLines pinned) {
    boolean staysLoaded = step.home() instanceof Step.InFolder && !holdsImportOrSecret(step.span());
    return (staysLoaded || !pinned.touches(step.span()))
        && !step.span().equals(Headings.titleOf(file.document()).span());
  }

  private Piece pieceOf(Step.Relocate step) {
    Section section =
        file.document().sections().stream()
            .filter(each -> each.span().contains(step.span()))
            .reduce((outer, inner) -> inner)
            .orElse(Headings.titleOf(file.document()));
    String reason = WorkLog.holds(file.document(), step.span()) ? "a log" : "reference material";
    return new Piece(
        section,
        List.of(step.span()),
        step.home() instanceof Step.InDocument ? reason : "needed for some tasks");
  }

  private boolean holdsImportOrSecret(Span span) {
    return workspace.instructions().importsOf(file).stream()
            .anyMatch(edge -> span.contains(edge.written().token().span()))
        || !Secrets.in(file.source().text(span)).isEmpty();
  }
}
