package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Sorted;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Sorts pieces into documents: one for each chapter, or for chapters that have one subject. */
final class TopicFiles {
  /** A chapter of fewer lines joins others of its theme. */
  private static final int OWN_DOCUMENT = 30;

  private final InstructionFile file;
  private final NeedJudge judge;
  private final DocumentFolder folder;
  private final Wording wording;
  private final Occasions occasions;

  /** What leaves one chapter, and the heading that says best what that is. */
  private record Excerpt(Section heading, List<Piece> pieces) {}

  TopicFiles(InstructionFile file, Workspace workspace, NeedJudge judge) {
    this.file = file;
    this.judge = judge;
    folder = new DocumentFolder(file, workspace);
    wording = Wording.of(file);
    occasions = new Occasions(file, workspace, judge);
  }

  /** Leaves out the pieces that have no safe place, or whose file would have too few lines. */
  List<Move> assign(List<Piece> pieces, int fewestLines) {
    List<Excerpt> excerpts =
        grouped(
                pieces,
                piece -> List.of(unitOf(piece, pieces), judge.facts().isLog(piece.section())))
            .stream()
            .map(parts -> new Excerpt(headingOver(parts), parts))
            .toList();
    Map<Excerpt, Theme> shared = sharedThemes(excerpts);
    Function<Excerpt, String> nameOf =
        excerpt ->
            shared.containsKey(excerpt)
                ? folder.nameFor(shared.get(excerpt), excerpt.heading())
                : folder.nameFor(excerpt.heading());
    List<Move> moves = new ArrayList<>();
    for (List<Excerpt> document : grouped(excerpts, nameOf)) {
      List<Piece> held =
          document.stream()
              .flatMap(excerpt -> excerpt.pieces().stream())
              .sorted(comparingInt(piece -> piece.spans().get(0).start()))
              .toList();
      if (linesOf(held) < fewestLines) {
        continue;
      }
      Excerpt first = document.get(0);
      Optional<Theme> theme = Optional.ofNullable(shared.get(first));
      String title =
          theme.map(found -> found.title(wording)).orElseGet(() -> Headings.label(first.heading()));
      String occasion =
          theme
              .map(found -> found.occasion(wording))
              .orElseGet(() -> occasions.toRead(first.heading(), held));
      folder
          .named(nameOf.apply(first), opening(title, document), occasion)
          .ifPresent(found -> held.forEach(piece -> moves.add(new Move(piece, found))));
    }
    return moves;
  }

  private static <T> Collection<List<T>> grouped(List<T> items, Function<T, ?> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  /**
   * The largest section around a piece of which most leaves. A heading over much that stays, such
   * as "Project rules", does not say what the rest is about.
   */
  private Section unitOf(Piece piece, List<Piece> all) {
    return Headings.trail(piece.section(), file.document()).stream()
        .filter(
            outer ->
                outer.equals(piece.section()) || (outer.level() > 1 && mostlyLeaves(outer, all)))
        .reduce((inner, outer) -> outer)
        .orElse(piece.section());
  }

  private boolean mostlyLeaves(Section chapter, List<Piece> all) {
    List<Piece> inside = Sorted.within(all, piece -> piece.spans().get(0), chapter.span());
    return 2 * linesOf(inside) >= file.source().linesIn(chapter.span());
  }

  /** The innermost that holds them all, except that "Examples" under "Billing" is about billing. */
  private Section headingOver(List<Piece> parts) {
    List<Section> common =
        Headings.trail(parts.get(0).section(), file.document()).stream()
            .filter(
                outer -> parts.stream().allMatch(part -> part.section().trail().contains(outer)))
            .toList();
    return common.stream()
        .filter(outer -> outer.level() > 1 || outer.equals(parts.get(0).section()))
        .filter(outer -> !judge.facts().scopeOf(outer).isGeneral())
        .findFirst()
        .orElse(common.isEmpty() ? parts.get(0).section() : common.get(0));
  }

  /** A stock name is for logs, and for several chapters that have its theme. */
  private Map<Excerpt, Theme> sharedThemes(List<Excerpt> excerpts) {
    Map<Excerpt, Theme> shared = new LinkedHashMap<>();
    for (List<Excerpt> alike : grouped(excerpts, this::themeOf)) {
      themeOf(alike.get(0))
          .filter(theme -> alike.size() > 1 || (theme == Theme.HISTORY && isLog(alike.get(0))))
          .ifPresent(theme -> alike.forEach(excerpt -> shared.put(excerpt, theme)));
    }
    return shared;
  }

  /** A large chapter on a subject of its own has none: it gets a document of that name. */
  private Optional<Theme> themeOf(Excerpt excerpt) {
    if (isLog(excerpt)) {
      return Optional.of(Theme.HISTORY);
    }
    // A numbered section leaves a pointer of its own, which a shared occasion would not fit.
    if (file.kind().isSkill()
        || Headings.isNumbered(excerpt.heading())
        || excerpt.heading().level() == 1) {
      return Optional.empty();
    }
    HeadingScope scope = judge.facts().scopeOf(excerpt.heading());
    return scope
        .theme()
        .filter(theme -> theme.isAllThatIsSaid(scope))
        .or(
            () ->
                subjectsOf(excerpt)
                    .theme()
                    .filter(
                        theme -> scope.isGeneral() || linesOf(excerpt.pieces()) < OWN_DOCUMENT));
  }

  private Subjects subjectsOf(Excerpt excerpt) {
    return judge.subjectsOf(excerpt.pieces().stream().map(Piece::section).toList());
  }

  private boolean isLog(Excerpt excerpt) {
    return judge.facts().isLog(excerpt.pieces().get(0).section());
  }

  private int linesOf(List<Piece> pieces) {
    return pieces.stream().mapToInt(piece -> piece.lines(file.source())).sum();
  }

  /**
   * A moved heading keeps its level and its words. One that stands over the whole document is its
   * title, and a title over several is not one of them again.
   */
  private String opening(String title, List<Excerpt> document) {
    if (title.isEmpty()) {
      return "# " + RepoPaths.name(file.path()) + "\n\n";
    }
    boolean isDoubled =
        document.size() > 1
            && wording.vocabulary().isKnown()
            && document.stream()
                .anyMatch(excerpt -> Headings.label(excerpt.heading()).equalsIgnoreCase(title));
    return "# " + (isDoubled ? wording.of("title", title) : title) + "\n\n";
  }
}
