package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Says why some text is still in its file after relocation has done what it can. */
record Obstacles(InstructionFile file, Workspace workspace) {
  private static final int NAMED_SECTIONS = 3;

  String to(Step step) {
    Document document = file.document();
    if (file.kind().isIncluded()) {
      return "an imported document may be for people too, and is not cut up";
    }
    if (document.markers().isGenerated()) {
      return "the file says that it is generated; shorten what it is generated from";
    }
    List<Span> kept = PinnedLines.keptSections(document).stream().map(Section::span).toList();
    if (step instanceof Step.Relocate relocate) {
      if (kept.stream().anyMatch(relocate.span()::overlaps)) {
        return "the section is marked `agentsmd-keep`";
      }
      if (Enclosures.in(document).hold(relocate.span())) {
        return "it stands in a pair of tags, or after a code fence that is not closed properly";
      }
      return new PinnedLines(file, workspace).touches(relocate.span())
          ? "it holds a line that must stay, such as an import or one that opens with NEVER"
          : "its destination is taken, full or not safe to write to";
    }
    int budget = step instanceof Step.Slim slim ? slim.lines() : Integer.MAX_VALUE;
    Optional<String> imports = imports(budget);
    return file.lines() <= budget && imports.isPresent()
        ? imports.get()
        : imports.map(cause -> cause + "; besides, ").orElse("") + ownText(kept);
  }

  /** Imports are a cause if the file would fit without them, or if one is longer than the file. */
  private Optional<String> imports(int budget) {
    List<InstructionFile> imported =
        workspace.instructions().withImports(file).stream().skip(1).toList();
    return imported.stream()
        .filter(
            each ->
                budget < Integer.MAX_VALUE
                    && (file.lines() <= budget || each.lines() > file.lines()))
        .max(comparingInt(InstructionFile::lines))
        .map(
            longest ->
                "imported documents take "
                    + Quote.count(imported.stream().mapToInt(InstructionFile::lines).sum(), "line")
                    + Quote.fill(
                        ", most of all {}; decide which imports can become links", longest.path()));
  }

  private String ownText(List<Span> kept) {
    if (new DocumentFolder(file, workspace).path().isEmpty()) {
      return "no folder can safely take the text; set `relocate-to`";
    }
    int managed =
        linesIn(file.document().markers().managedBlocks())
            - linesIn(file.document().markers().handKeptBlocks());
    if (3 * managed > file.lines()) {
      return "blocks that a tool rewrites take " + Quote.count(managed, "line");
    }
    if (Headings.titleOf(file.document()).children().isEmpty()) {
      return "it has no sections to move, and may all be needed for every task; add headings";
    }
    return "no other topic can safely move as a whole"
        + (kept.isEmpty() ? "" : ", and some are marked `agentsmd-keep`")
        + enclosed()
        + "; decide whether the largest sections left are needed for every task: "
        + largestSections();
  }

  private String enclosed() {
    Enclosures enclosures = Enclosures.in(file.document());
    Stream<String> fences =
        enclosures.misfenced().stream()
            .map(
                span ->
                    "; the code fence at line "
                        + lineOf(span)
                        + " is not closed properly, so the text around it stays");
    Stream<String> tags =
        enclosures.wrapped().stream()
            .filter(this::holdsAHeading)
            .map(span -> "; the tag at line " + lineOf(span) + " holds its sections together");
    return Stream.concat(fences.limit(1), tags.limit(1)).collect(joining());
  }

  private boolean holdsAHeading(Span span) {
    return file.document().passagesIn(span).stream()
        .anyMatch(passage -> passage.kind() == Passage.Kind.HEADING);
  }

  private int lineOf(Span span) {
    return file.source().lineAt(span.start());
  }

  private String largestSections() {
    return Headings.titleOf(file.document()).children().stream()
        .sorted(comparingInt(section -> -file.source().linesIn(section.span())))
        .limit(NAMED_SECTIONS)
        .map(
            section ->
                Quote.code(section.title())
                    + " ("
                    + Quote.count(file.source().linesIn(section.span()), "line")
                    + ")")
        .collect(joining(", "));
  }

  private int linesIn(List<Span> spans) {
    return spans.stream().mapToInt(file.source()::linesIn).sum();
  }
}
