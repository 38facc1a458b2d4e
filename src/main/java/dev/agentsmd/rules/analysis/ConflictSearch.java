package dev.agentsmd.rules.analysis;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.Conflict.Sort;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds the statements that take different sides on one question. */
@API(status = INTERNAL)
public final class ConflictSearch {
  /** Each position is compared with at most this many others, which keeps the search linear. */
  private static final int MAX_RIVALS = 20;

  private record Voice(Statement statement, StatedPosition position) {
    InstructionFile file() {
      return statement.file();
    }

    Passage passage() {
      return statement.sentence().passage();
    }
  }

  private ConflictSearch() {}

  public static List<Conflict> in(Workspace workspace) {
    Set<Statement> reported = new HashSet<>();
    return workspace.files().stream()
        .filter(file -> !file.kind().isOnDemand())
        .sorted(comparingInt(InstructionFile::depth))
        .flatMap(ConflictSearch::voicesIn)
        .collect(groupingBy(voice -> voice.position().question(), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .filter(voices -> voices.size() > 1)
        .flatMap(voices -> among(voices, workspace).stream())
        .filter(conflict -> reported.add(conflict.second()))
        .toList();
  }

  private static Stream<Voice> voicesIn(InstructionFile file) {
    Stream<StatedPosition> onStyle =
        FormattingClaim.in(file.document()).stream()
            .filter(claim -> claim.languages(file).isEmpty())
            .map(
                claim ->
                    new StatedPosition(
                        claim.sentence(),
                        claim.aspect().name(),
                        claim.value(),
                        List.of(),
                        Set.of()));
    return Stream.concat(StatedPosition.in(file.document()).stream(), onStyle)
        .map(position -> new Voice(new Statement(file, position.sentence()), position));
  }

  private static List<Conflict> among(List<Voice> voices, Workspace workspace) {
    List<Conflict> conflicts = new ArrayList<>();
    Map<String, List<Voice>> bySide = new LinkedHashMap<>();
    for (Voice voice : voices) {
      bySide.entrySet().stream()
          .filter(side -> !side.getKey().equals(voice.position().side()))
          .limit(MAX_RIVALS)
          .flatMap(side -> side.getValue().stream().limit(MAX_RIVALS))
          .limit(MAX_RIVALS)
          .filter(
              rival ->
                  !rival.passage().equals(voice.passage())
                      && rival.position().isWordedLike(voice.position()))
          .filter(rival -> SharedContext.loadTogether(rival.file(), voice.file(), workspace))
          .map(rival -> new Conflict(sortOf(rival, voice), rival.statement(), voice.statement()))
          .min(comparing(conflict -> conflict.sort() == Sort.CONDITIONAL))
          .ifPresent(conflicts::add);
      bySide.computeIfAbsent(voice.position().side(), side -> new ArrayList<>()).add(voice);
    }
    return conflicts;
  }

  private static Sort sortOf(Voice first, Voice second) {
    if (isMarkedAsAnException(first.passage()) || isMarkedAsAnException(second.passage())) {
      return Sort.MARKED_OVERRIDE;
    }
    if (!first.position().condition().equals(second.position().condition())
        || !holdInOnePlace(first, second)) {
      return Sort.CONDITIONAL;
    }
    boolean isScopedRule =
        !first.file().equals(second.file())
            && Stream.of(first, second)
                .anyMatch(each -> each.file().activation().mode() != Activation.Mode.ALWAYS);
    boolean isNested = !first.file().folder().equals(second.file().folder());
    return isNested || isScopedRule ? Sort.UNMARKED_OVERRIDE : Sort.TRUE;
  }

  private static boolean isMarkedAsAnException(Passage passage) {
    Words overriding = passage.vocabulary().words("conflict-overriding");
    return overriding.occurIn(Token.brief(passage.prose()))
        || overriding.occurIn(passage.section().title());
  }

  /** A lead-in that names a case is a condition, unless both stand under it. */
  private static boolean holdInOnePlace(Voice first, Voice second) {
    boolean hasOwnCase =
        !first.passage().lead().equals(second.passage().lead())
            && Stream.of(first, second)
                .anyMatch(
                    each ->
                        each.passage().lead().isPresent() && !each.statement().scope().isEmpty());
    return !hasOwnCase && first.statement().sharesScopeWith(second.statement());
  }
}
