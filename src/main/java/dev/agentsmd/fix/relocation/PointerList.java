package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.Rebase;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the links that are left behind, each saying when to follow it. */
final class PointerList {
  private static final int MAX_TITLES = 12;
  private static final Pattern AGENT_DOCUMENT =
      Pattern.compile(
          "(.*/)?((docs/agents|\\.agents/docs|agent-docs|references)/.*|(AGENTS|CLAUDE)\\.md)");

  private final InstructionFile file;
  private final Wording wording;

  PointerList(InstructionFile file) {
    this.file = file;
    wording = Wording.of(file);
  }

  /** The section that an earlier relocation left. */
  Optional<Section> section() {
    List<String> titles =
        List.of(wording.of("heading"), new Wording(Vocabulary.ENGLISH).of("heading"));
    return file.document().sections().stream()
        .filter(section -> titles.contains(section.title()))
        .findFirst();
  }

  /**
   * The pointers wherever they stand: also in a chapter that stays, or under no heading, for want
   * of words in the file's language.
   */
  List<Span> all() {
    return file.document().links().stream()
        .filter(link -> AGENT_DOCUMENT.matcher(link.path()).matches())
        .filter(link -> PointerForm.fits(link, file))
        .map(link -> link.block().span())
        .toList();
  }

  /** What stands before the items in a file that has no pointers yet. */
  String opening() {
    int level =
        Headings.titleOf(file.document()).children().stream()
            .mapToInt(Section::level)
            .min()
            .orElse(2);
    return wording.vocabulary().isKnown()
        ? "#".repeat(Math.max(2, level)) + " " + wording.of("heading") + "\n\n"
        : "---\n\n";
  }

  /** One list item for each destination that has no such item yet. */
  String items(Map<Destination, List<Piece>> pieces) {
    return pieces.entrySet().stream()
        .map(each -> "- " + sentence(each.getKey(), each.getValue()) + "\n")
        .filter(line -> !file.source().text().contains(line))
        .collect(joining());
  }

  String sentence(Destination destination, List<Piece> pieces) {
    String href = Rebase.href(file.path(), destination.path());
    if (!wording.vocabulary().isKnown()) {
      return link(String.join(" · ", titles(pieces.stream().map(Piece::section))), href);
    }
    List<String> contents = destination.loadsByItself() ? List.of() : contents(destination, pieces);
    return wording.pointer(
        destination.occasion(),
        link(RepoPaths.name(destination.path()), href),
        contents,
        holdsRules(pieces));
  }

  private boolean holdsRules(List<Piece> pieces) {
    return pieces.stream()
        .flatMap(piece -> piece.spans().stream())
        .anyMatch(span -> Content.of(span, file.document()).firmOrders() > 0);
  }

  /** The moved headings. One that the pointer names already gives way to its subheadings. */
  private List<String> contents(Destination destination, List<Piece> pieces) {
    List<String> titles =
        titles(
            pieces.stream()
                .flatMap(piece -> headings(piece, destination, pieces.size() == 1))
                .filter(section -> !isNamedIn(destination.occasion(), section)));
    return titles.size() <= MAX_TITLES
        ? titles
        : Stream.concat(titles.stream().limit(MAX_TITLES), Stream.of(wording.of("more"))).toList();
  }

  private static Stream<Section> headings(Piece piece, Destination destination, boolean isAlone) {
    Section section = piece.section();
    boolean namesTheFile = destination.path().endsWith("/" + Headings.fileName(section) + ".md");
    List<Section> parts =
        piece.isWhole() && (isAlone || namesTheFile || HeadingScope.of(section).isGeneral())
            ? section.children()
            : List.of();
    boolean hasTextOfItsOwn = 3 * section.introduction().length() >= section.span().length();
    boolean isListed =
        parts.isEmpty() ? !(isAlone && namesTheFile) : hasTextOfItsOwn && !namesTheFile;
    return Stream.concat(isListed ? Stream.of(section) : Stream.empty(), parts.stream());
  }

  private static boolean isNamedIn(String occasion, Section section) {
    return TopicName.of(section)
        .filter(
            name ->
                occasion.toLowerCase(Locale.ROOT).contains(name.text().toLowerCase(Locale.ROOT)))
        .isPresent();
  }

  private static List<String> titles(Stream<Section> sections) {
    return sections
        .map(Headings::leadingLabel)
        .filter(label -> !label.isEmpty())
        .distinct()
        .limit(MAX_TITLES + 1L)
        .toList();
  }

  private static String link(String label, String href) {
    return "[" + label + "](" + href + ")";
  }
}
