package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.SectionFolder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Chooses the moves that slim one oversized file. */
final class SlimPlanner {
  private static final int SMALLEST_FILE = 7;

  /** A nested instruction file costs a shim as well. */
  private static final int SMALLEST_NESTED_FILE = 12;

  /** The most that a line may gain by leaving, over the steps in which that is tried. */
  private static final double MOST_PRESSURE = 2;

  private static final int STEPS = 16;

  /** Room to grow is worth less than the budget itself. */
  private static final int STEP_FOR_ROOM = 4;

  /** Where the budget is out of reach, there is less to be won by a doubtful move. */
  private static final int STEP_IN_VAIN = 2;

  /** The share of the line budget to aim for, so that the next edit is not over it again. */
  private static final double WITH_ROOM = 0.9;

  /** Codex reads 32 KiB of a chain of files, which a file of this size nearly fills alone. */
  private static final int NEARLY_CUT_OFF = 28_000;

  private final InstructionFile file;
  private final Workspace workspace;
  private final int maxLines;
  private final int maxBytes;
  private final TopicFinder topics;
  private final Set<String> shunned = new HashSet<>();
  private final Map<List<Piece>, List<Move>> plans = new HashMap<>();
  private final TopicFiles documents;
  private final AutoLoadedDestinations loaded;
  private final Map<Section, Optional<String>> folders = new HashMap<>();

  SlimPlanner(InstructionFile file, Workspace workspace, int maxLines, int maxBytes) {
    this(file, workspace, maxLines, maxBytes, new NeedJudge(file));
  }

  SlimPlanner(
      InstructionFile file, Workspace workspace, int maxLines, int maxBytes, NeedJudge judge) {
    this.file = file;
    this.workspace = workspace;
    this.maxLines = maxLines;
    this.maxBytes = maxBytes;
    topics = new TopicFinder(file, workspace, judge);
    documents = new TopicFiles(file, workspace, judge);
    loaded = new AutoLoadedDestinations(file, workspace);
  }

  SlimPlanner shunning(Set<String> destinations) {
    shunned.addAll(destinations);
    return this;
  }

  /** All that few tasks need, and then as little else as makes the file fit. */
  List<Move> moves() {
    return leastToFit((int) (maxLines * WITH_ROOM), STEP_FOR_ROOM)
        .or(() -> leastToFit(maxLines, STEPS))
        .orElseGet(() -> movesAt(STEP_IN_VAIN));
  }

  private Optional<List<Move>> leastToFit(int lines, int lastStep) {
    return IntStream.rangeClosed(0, lastStep)
        .mapToObj(this::movesAt)
        .distinct()
        .filter(moves -> fits(moves, lines))
        .findFirst();
  }

  private List<Move> movesAt(int step) {
    return plans.computeIfAbsent(topics.topics(MOST_PRESSURE * step / STEPS), this::assign);
  }

  private boolean fits(List<Move> moves, int lines) {
    String text = new Mover(file, moves).remainder();
    return text.lines().count() <= lines
        && (maxBytes == Integer.MAX_VALUE || file.source().saveAlike(text).size() <= maxBytes);
  }

  private List<Move> assign(List<Piece> inOrder) {
    List<Move> moves = new ArrayList<>(loaded.inFolders(inOrder, this::folderOf));
    Set<Piece> placed = moves.stream().map(Move::piece).collect(toSet());
    // A few very long lines are what takes a file past a limit on bytes.
    int fewestLines = maxBytes == Integer.MAX_VALUE ? SMALLEST_FILE : 0;
    moves.addAll(
        documents.assign(
            inOrder.stream().filter(piece -> !placed.contains(piece)).toList(), fewestLines));
    moves.removeIf(move -> shunned.contains(move.destination().path()));
    return moves;
  }

  /**
   * A nested file is in the same chain of bytes as this one, so it is no help against their limit.
   */
  private Optional<String> folderOf(Piece piece) {
    if (!file.kind().isMain()
        || maxBytes < Integer.MAX_VALUE
        || file.source().text().length() > NEARLY_CUT_OFF
        || piece.lines(file.source()) < SMALLEST_NESTED_FILE) {
      return Optional.empty();
    }
    return folders.computeIfAbsent(
        piece.section(), section -> SectionFolder.of(section, file, workspace));
  }
}
