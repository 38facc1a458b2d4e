package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Sorted;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** Sorts pieces into documents: one for each chapter, or for chapters that have one subject. */
final class TopicFiles {
  /** A chapter of fewer lines joins others of its sort. */
  private static final int OWN_DOCUMENT = 20;

  /** A subsection of fewer lines joins the others that leave its chapter. */
  private static final int OWN_DOCUMENT_FOR_A_PART = 40;

  private static final int MAX_NAMED_PARTS = 2;

  private final InstructionFile file;
  private final NeedJudge judge;
  private final DocumentFolder folder;
  private final Wording wording;
  private final Occasions occasions;

  TopicFiles(InstructionFile file, Workspace workspace, NeedJudge judge) {
    this.file = file;
    this.judge = judge;
    folder = new DocumentFolder(file, workspace);
    wording = Wording.of(file);
    occasions = new Occasions(file, workspace, judge);
  }

  /** Leaves out the pieces that have no safe place, or whose file would have too few lines. */
  List<Move> assign(List<Piece> pieces, int fewestLines) {
    List<Topic> topics =
        grouped(
                pieces,
                piece -> List.of(unitOf(piece, pieces), judge.facts().isLog(piece.section())))
            .stream()
            .map(parts -> new Topic(headingOver(parts), parts))
            .toList();
    Map<Topic, Theme> shared = sharedThemes(topics);
    Map<Topic, String> words = sharedWords(topics, shared.keySet());
    Function<Topic, String> nameOf =
        topic ->
            shared.containsKey(topic)
                ? folder.nameFor(shared.get(topic), topic.heading())
                : Optional.ofNullable(words.get(topic))
                    .or(() -> partsOf(topic))
                    .map(folder::nameFor)
                    .orElseGet(() -> folder.nameFor(topic.heading()));
    List<Move> moves = new ArrayList<>();
    for (List<Topic> document : grouped(topics, nameOf)) {
      List<Piece> held = document.stream().flatMap(topic -> topic.pieces().stream()).toList();
      // What is torn from a chapter must be worth the second place in which its reader has to look.
      if (linesOf(held) < (held.stream().allMatch(this::isPartOfAChapter) ? 2 : 1) * fewestLines) {
        continue;
      }
      Topic first = document.get(0);
      Optional<Theme> theme = Optional.ofNullable(shared.get(first));
      String title =
          theme
              .map(found -> found.title(wording))
              .orElseGet(() -> words.getOrDefault(first, Headings.label(first.heading())));
      String occasion =
          theme
              .map(found -> occasions.toRead(found, document))
              .orElseGet(() -> occasions.toRead(document));
      folder
          .named(nameOf.apply(first), opening(title, document), occasion)
          .ifPresent(found -> held.forEach(piece -> moves.add(new Move(piece, found))));
    }
    return moves;
  }

  private boolean isPartOfAChapter(Piece piece) {
    return !judge.facts().isLog(piece.section())
        && !Headings.isChapter(piece.section(), file.document());
  }

  /** "Database setup" and "Database schema" are one topic, wherever they stand. */
  private Map<Topic, String> sharedWords(List<Topic> topics, Set<Topic> taken) {
    Function<Topic, Optional<String>> wordOf =
        topic ->
            TopicName.of(topic.heading())
                .filter(name -> !taken.contains(topic) && !Headings.isNumbered(topic.heading()))
                .filter(name -> !file.kind().isSkill() && file.source().isEncodingCertain())
                .flatMap(name -> name.firstWord(file.document().vocabulary()));
    Map<Topic, String> shared = new HashMap<>();
    for (List<Topic> alike : grouped(topics, wordOf)) {
      wordOf
          .apply(alike.get(0))
          .filter(word -> alike.size() > 1)
          .ifPresent(word -> alike.forEach(topic -> shared.put(topic, word)));
    }
    return shared;
  }

  private static <T> Collection<List<T>> grouped(List<T> items, Function<T, ?> key) {
    return items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values();
  }

  /** "Project rules" does not say what a few of its parts are about. */
  private Optional<String> partsOf(Topic topic) {
    return Optional.of(topic)
        .filter(each -> !each.isWhole() && each.pieces().size() <= MAX_NAMED_PARTS)
        .filter(
            each ->
                TopicName.of(each.heading()).isEmpty()
                    && judge.facts().scopeOf(each.heading()).theme().isEmpty())
        .map(
            each ->
                each.sections().stream()
                    .flatMap(part -> TopicName.of(part).stream())
                    .map(TopicName::text)
                    .collect(joining(" ")))
        .filter(names -> !names.isEmpty() && file.source().isEncodingCertain());
  }

  /**
   * The section whose leaving parts stay together: the chapter, unless a part is a topic itself.
   */
  private Section unitOf(Piece piece, List<Piece> all) {
    List<Section> trail =
        Headings.trail(piece.section(), file.document()).stream()
            .filter(outer -> outer.equals(piece.section()) || outer.level() > 1)
            .toList();
    Section largest =
        trail.stream()
            .filter(outer -> outer.equals(piece.section()) || mostlyLeaves(outer, all))
            .reduce((inner, outer) -> outer)
            .orElse(piece.section());
    boolean isATopic =
        !piece.isWhole()
            || Headings.isNumbered(largest)
            || file.source().linesIn(largest.span()) >= OWN_DOCUMENT_FOR_A_PART;
    return isATopic || trail.isEmpty() ? largest : trail.get(trail.size() - 1);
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
  private Map<Topic, Theme> sharedThemes(List<Topic> topics) {
    Map<Topic, Theme> shared = new LinkedHashMap<>();
    for (List<Topic> alike : grouped(topics, this::themeOf)) {
      themeOf(alike.get(0))
          .filter(theme -> alike.size() > 1 || (theme == Theme.HISTORY && isLog(alike.get(0))))
          .ifPresent(theme -> alike.forEach(topic -> shared.put(topic, theme)));
    }
    return shared;
  }

  /** A large chapter on a subject of its own has none: it gets a document of that name. */
  private Optional<Theme> themeOf(Topic topic) {
    if (isLog(topic)) {
      return Optional.of(Theme.HISTORY);
    }
    // A numbered section leaves a pointer of its own, which a shared occasion would not fit.
    if (file.kind().isSkill()
        || !wording.vocabulary().isKnown()
        || Headings.isNumbered(topic.heading())
        || topic.heading().level() == 1) {
      return Optional.empty();
    }
    HeadingScope scope = judge.facts().scopeOf(topic.heading());
    boolean isChapter = topic.isWhole() && Headings.isChapter(topic.heading(), file.document());
    return scope
        .theme()
        .filter(
            theme ->
                theme.isAllThatIsSaid(scope)
                    && (isChapter || theme.isAnOccasion() || !topic.isWhole()))
        .or(
            () ->
                judge
                    .subjectsOf(topic.sections())
                    .theme()
                    .filter(theme -> isChapter && linesOf(topic.pieces()) < OWN_DOCUMENT));
  }

  private boolean isLog(Topic topic) {
    return judge.facts().isLog(topic.pieces().get(0).section());
  }

  private int linesOf(List<Piece> pieces) {
    return pieces.stream().mapToInt(piece -> piece.lines(file.source())).sum();
  }

  /**
   * A moved heading keeps its level and its words. One that stands over the whole document is its
   * title, and a title over several is not one of them again.
   */
  private String opening(String title, List<Topic> document) {
    if (title.isEmpty()) {
      return "# " + RepoPaths.name(file.path()) + "\n\n";
    }
    boolean isDoubled =
        document.size() > 1
            && wording.vocabulary().isKnown()
            && document.stream()
                .anyMatch(topic -> Headings.label(topic.heading()).equalsIgnoreCase(title));
    return "# " + (isDoubled ? wording.of("title", title) : title) + "\n\n";
  }
}
