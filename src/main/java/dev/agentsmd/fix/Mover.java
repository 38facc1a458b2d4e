package dev.agentsmd.fix;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Anchors;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Replacement;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sorted;
import dev.agentsmd.document.Source;
import dev.agentsmd.document.Span;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Carries out moves from one file: the text byte for byte, its headings with it, and every link
 * still leading home.
 */
final class Mover {
  private final InstructionFile file;
  private final Source source;
  private final List<Move> moves;
  private final Section title;

  /** The spans that leave the file, by where they start, each with the file that takes it. */
  private final TreeMap<Integer, Departure> departures = new TreeMap<>();

  private final Map<Passage, String> fragments = new HashMap<>();

  private record Departure(Span span, String to) {}

  Mover(InstructionFile file, List<Move> moves) {
    this.file = file;
    this.source = file.source();
    this.moves =
        moves.stream().sorted(comparingInt(move -> move.piece().spans().get(0).start())).toList();
    this.title = Outline.titleOf(file.document());
    for (Move move : this.moves) {
      move.piece()
          .spans()
          .forEach(
              span -> departures.put(span.start(), new Departure(span, move.destination().path())));
    }
    title.children().forEach(this::takeEmptiedHeadings);
  }

  /**
   * A heading goes too once nothing is left under it. Returns whether the whole section is gone.
   */
  private boolean takeEmptiedHeadings(Section section) {
    if (departureAt(section.span().start()).isPresent()) {
      return true;
    }
    boolean childrenGone =
        section.children().stream().filter(child -> !takeEmptiedHeadings(child)).count() == 0;
    Span introduction = section.introduction();
    Collection<Departure> inside =
        departures.subMap(section.span().start(), section.span().end()).values();
    List<Replacement> cuts =
        inside.stream().map(departure -> new Replacement(departure.span(), "")).toList();
    if (!childrenGone
        || inside.isEmpty()
        || !Replacement.apply(source.text(), introduction, cuts).isBlank()) {
      return false;
    }
    int end = inside.iterator().next().span().start();
    departures.put(
        section.span().start(),
        new Departure(new Span(section.span().start(), end), inside.iterator().next().to()));
    return true;
  }

  private Optional<Departure> departureAt(int offset) {
    return Optional.ofNullable(departures.floorEntry(offset))
        .map(Map.Entry::getValue)
        .filter(departure -> departure.span().contains(offset));
  }

  private String homeOf(int offset) {
    return departureAt(offset).map(Departure::to).orElse(file.path());
  }

  /** The file's text afterwards, but for the targets of its links. */
  String remainder() {
    return Replacement.apply(source.text(), source.whole(), cutsAndPointers());
  }

  private List<Replacement> cutsAndPointers() {
    List<Replacement> edits = new ArrayList<>();
    for (Departure departure : departures.values()) {
      edits.add(new Replacement(departure.span(), ""));
    }
    keepBlocksApart(edits);
    if (moves.isEmpty()) {
      return edits;
    }
    Optional<Section> existing = Pointers.sectionIn(file.document());
    int at =
        existing
            .map(
                section ->
                    source
                        .wholeLines(
                            new Span(
                                section.span().start(),
                                section.span().start()
                                    + source.text(section.span()).stripTrailing().length()))
                        .end())
            .orElse(source.text().length());
    String before = Replacement.apply(source.text(), new Span(0, at), edits);
    String gap =
        before.isEmpty() || before.endsWith("\n\n")
            ? ""
            : (before.endsWith("\n") ? "" : "\n") + (existing.isPresent() ? "" : "\n");
    edits.add(
        new Replacement(
            new Span(at, at),
            gap
                + (existing.isPresent() ? "" : Pointers.opening(file))
                + Pointers.items(file, moves)));
    return edits;
  }

  /** Where a cut would join two blocks, a blank line takes its place. */
  private void keepBlocksApart(List<Replacement> cuts) {
    String text = source.text();
    int runStart = 0;
    for (int index = 0; index < cuts.size(); index++) {
      Span span = cuts.get(index).span();
      runStart =
          index > 0 && cuts.get(index - 1).span().end() == span.start() ? runStart : span.start();
      boolean endsRun =
          index + 1 == cuts.size() || cuts.get(index + 1).span().start() != span.end();
      boolean joinsBullets =
          text.startsWith("- ", span.end())
              && !text.startsWith(
                  "#", source.line(source.lineAt(Math.max(0, runStart - 1))).start());
      if (endsRun
          && runStart > 0
          && span.end() < text.length()
          && !text.startsWith("\n\n", runStart - 2)
          && !text.startsWith("\n", span.end())
          && !joinsBullets) {
        cuts.set(index, new Replacement(span, "\n"));
      }
    }
  }

  void draft(Workspace workspace, Draft draft) {
    List<Replacement> links =
        file.document().links().stream()
            .flatMap(
                link ->
                    relink(link, file.path(), homeOf(link.destination().span().start()), workspace)
                        .stream())
            .toList();
    cutsAndPointers().forEach(edit -> draft.replace(file.path(), edit));
    links.stream()
        .filter(link -> departureAt(link.span().start()).isEmpty())
        .forEach(link -> draft.replace(file.path(), link));
    draft.claim(file.path());
    moves.stream()
        .collect(groupingBy(Move::destination, LinkedHashMap::new, toList()))
        .forEach(
            (destination, arriving) -> deliver(destination, arriving, links, workspace, draft));
    followFromOtherFiles(workspace, draft);
    moves.forEach(
        move ->
            draft.moves.add(
                new Moved(
                    file.path(),
                    move.piece().section().title(),
                    move.piece().lines(source),
                    move.destination().path(),
                    move.destination().why().isEmpty()
                        ? move.piece().role().reason()
                        : move.destination().why())));
  }

  private void deliver(
      Destination destination,
      List<Move> arriving,
      List<Replacement> links,
      Workspace workspace,
      Draft draft) {
    StringBuilder text = new StringBuilder();
    Set<Section> headed = new HashSet<>(Set.of(title));
    for (Move move : arriving) {
      List<Section> trail =
          new ArrayList<>(
              move.piece()
                  .section()
                  .trail()
                  .subList(move.piece().isWhole() ? 1 : 0, move.piece().section().trail().size()));
      Collections.reverse(trail);
      for (Section outer : trail) {
        if (headed.add(outer)) {
          appendBlock(
              text,
              Replacement.apply(
                  source.text(),
                  outer.heading(),
                  linksFrom(outer.heading(), destination, workspace)));
        }
      }
      move.piece()
          .spans()
          .forEach(
              span ->
                  appendBlock(
                      text,
                      Replacement.apply(
                          source.text(), span, Sorted.within(links, Replacement::span, span))));
    }
    for (Span definition : file.document().linkDefinitions()) {
      String label = source.text(definition).split("]:", 2)[0].strip() + "]";
      if (departureAt(definition.start()).isEmpty()
          && text.toString().toLowerCase(Locale.ROOT).contains(label.toLowerCase(Locale.ROOT))) {
        appendBlock(
            text,
            Replacement.apply(
                source.text(), definition, linksFrom(definition, destination, workspace)));
      }
    }
    boolean hasTitle = text.toString().startsWith("# ") && destination.opening().startsWith("# ");
    String whole =
        (workspace.tree().exists(destination.path()) || hasTitle ? "" : destination.opening())
            + text.substring(0, text.length() - 1);
    Stream.concat(Stream.of(destination.path()), destination.copies().stream())
        .forEach(path -> draft.append(path, whole, source));
    destination.shims().forEach(shim -> draft.append(shim, "@AGENTS.md\n", source));
  }

  /** Adds whole lines, without blank ones at either end, and then one blank line. */
  private static void appendBlock(StringBuilder text, String lines) {
    int start = lines.lastIndexOf('\n', lines.length() - lines.stripLeading().length()) + 1;
    int end = lines.indexOf('\n', lines.stripTrailing().length());
    text.append(lines, start, end < 0 ? lines.length() : end).append("\n\n");
  }

  private List<Replacement> linksFrom(Span span, Destination destination, Workspace workspace) {
    return Sorted.within(file.document().links(), link -> link.destination().span(), span).stream()
        .flatMap(link -> relink(link, file.path(), destination.path(), workspace).stream())
        .toList();
  }

  private void followFromOtherFiles(Workspace workspace, Draft draft) {
    Set<String> written =
        Stream.concat(Stream.of(file), workspace.instructions().copiesOf(file).stream())
            .map(InstructionFile::path)
            .collect(toSet());
    List<String> readers =
        Stream.of(
                workspace.files().stream().map(InstructionFile::path),
                Stream.of("README.md", "CONTRIBUTING.md")
                    .map(name -> RepoPaths.join(file.folder(), name)),
                file.document().links().stream()
                    .flatMap(link -> link.targetFrom(file.path()).stream())
                    .filter(path -> path.endsWith(".md")))
            .flatMap(paths -> paths)
            .distinct()
            .filter(
                path ->
                    !written.contains(path)
                        && workspace.tree().entry(path).filter(Entry::isRegular).isPresent())
            .toList();
    workspace.snapshot().prefetch(readers);
    Set<String> seen = new HashSet<>();
    for (String path : readers) {
      workspace
          .document(path)
          .filter(
              document ->
                  workspace
                      .instructions()
                      .at(path)
                      .filter(
                          other ->
                              other.kind().isMain()
                                  && !seen.add(other.folder() + other.source().text()))
                      .isEmpty())
          .ifPresent(
              document ->
                  document.links().stream()
                      .filter(link -> !document.markers().protects(link.destination().span()))
                      .flatMap(link -> relink(link, path, path, workspace).stream())
                      .forEach(edit -> draft.replace(path, edit)));
    }
  }

  /**
   * The new form of a link that was written in one file and will stand in another, if it needs one.
   */
  private Optional<Replacement> relink(Link link, String from, String to, Workspace workspace) {
    boolean intoThisFile =
        link.targetFrom(from)
            .flatMap(workspace.snapshot()::realFile)
            .filter(file.path()::equals)
            .isPresent();
    Optional<Passage> heading =
        intoThisFile && !link.fragment().isEmpty()
            ? Anchors.of(file.document()).heading(link.fragment())
            : Optional.empty();
    if (heading.isEmpty() && !link.path().isEmpty()) {
      return Rebase.link(link, from, to);
    }
    String home = heading.map(found -> homeOf(found.span().start())).orElse(file.path());
    String fragment = heading.map(this::fragmentOf).orElse(link.fragment());
    boolean unchanged =
        from.equals(to)
            && home.equals(file.path())
            && heading
                .filter(
                    found -> !found.equals(Anchors.of(file.document()).headings().get(fragment)))
                .isEmpty();
    return unchanged || fragment.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Replacement(
                link.destination().span(),
                (home.equals(to) ? "" : Rebase.href(to, home)) + "#" + fragment));
  }

  /** A heading's fragment afterwards. Those with one title are numbered within each file. */
  private String fragmentOf(Passage heading) {
    if (fragments.isEmpty()) {
      Map<List<String>, Integer> seen = new HashMap<>();
      for (Passage each : Anchors.of(file.document()).headings().values()) {
        String slug = Anchors.slug(each.text());
        int earlier = seen.merge(List.of(homeOf(each.span().start()), slug), 1, Integer::sum) - 1;
        fragments.put(each, earlier == 0 ? slug : slug + "-" + earlier);
      }
    }
    return requireNonNull(fragments.get(heading));
  }
}
