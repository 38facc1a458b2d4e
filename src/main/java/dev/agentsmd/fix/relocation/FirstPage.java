package dev.agentsmd.fix.relocation;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.WordList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the sections that orient a reader: the purpose, a short map and the main checks. */
final class FirstPage {
  private static final WordList PURPOSE = new WordList("heading-purpose");
  private static final WordList MAP = new WordList("heading-map");
  private static final int SHORT = 40;
  private static final int ONE_PARAGRAPH = 300;
  private static final List<Pattern> SORTS_OF_CHECK =
      Stream.of(
              "test|spec|verify",
              "lint|clippy|ruff|vet",
              "type-?check|check-types|tsc|mypy",
              "fmt|format",
              "check|validate")
          .map(Pattern::compile)
          .toList();

  private final Document document;
  private final Function<Section, HeadingScope> scopes;

  FirstPage(Document document, Function<Section, HeadingScope> scopes) {
    this.document = document;
    this.scopes = scopes;
  }

  /** What a section does for the reader. */
  enum Role {
    PURPOSE,
    MAP,
    CHECKS,
    COMMANDS,
    INDEX;

    boolean isEssential() {
      return this != INDEX;
    }
  }

  Map<Section, Role> roles() {
    Map<Section, Role> roles = new HashMap<>();
    indexes().forEach(section -> roles.put(section, Role.INDEX));
    Stream.concat(commandBlock(), commandList())
        .forEach(section -> roles.put(section, Role.COMMANDS));
    checks().forEach(section -> roles.put(section, Role.CHECKS));
    map().forEach(section -> roles.put(section, Role.MAP));
    purpose().forEach(section -> roles.put(section, Role.PURPOSE));
    return roles;
  }

  /** The first section tells it if the title has no text of its own, whatever it is called. */
  private Stream<Section> purpose() {
    Section title = Headings.titleOf(document);
    Stream<Section> opening =
        title.children().stream()
            .limit(1)
            .filter(first -> title.introduction().length() < ONE_PARAGRAPH)
            .filter(first -> first.level() == 1 || scopes.apply(first).theme().isEmpty());
    Stream<Section> named =
        document.sections().stream()
            .filter(section -> PURPOSE.in(section.vocabulary()).occurIn(section.title()))
            .filter(section -> scopes.apply(section).theme().isEmpty())
            .limit(1);
    // "Architecture overview" may open with the only sentence that says what the project is.
    Stream<Section> openingText =
        title.children().stream()
            .limit(1)
            .filter(first -> title.introduction().length() < ONE_PARAGRAPH)
            .filter(this::opensWithProse);
    Stream<Section> whole =
        Stream.concat(opening, named)
            .flatMap(
                section ->
                    isShort(section.span())
                        ? Stream.concat(Stream.of(section), section.descendants().stream())
                        : Stream.of(textOf(section)));
    return Stream.concat(whole, openingText).filter(section -> isShort(section.introduction()));
  }

  private boolean opensWithProse(Section section) {
    return !scopes.apply(section).isOccasional()
        && document.passagesIn(section.introduction()).stream()
            .limit(1)
            .anyMatch(first -> first.kind() == Passage.Kind.PARAGRAPH);
  }

  private Section textOf(Section section) {
    return document.source().text(section.introduction()).isBlank()
        ? section.children().stream().findFirst().orElse(section)
        : section;
  }

  private Stream<Section> map() {
    return document.sections().stream()
        .filter(this::isAboutTheWhole)
        .filter(
            section -> drawsATree(section) || MAP.in(section.vocabulary()).occurIn(section.title()))
        .map(this::textOf)
        .filter(section -> isShort(section.introduction()))
        .limit(1);
  }

  private boolean drawsATree(Section section) {
    return Sorted.within(document.codeBlocks(), CodeBlock::span, section.introduction()).stream()
        .anyMatch(block -> DrawnTree.isDrawn(block) && namesFolders(block));
  }

  /** A diagram of boxes and arrows is drawn with the same strokes. */
  private static boolean namesFolders(CodeBlock block) {
    return 4 * block.lines().stream().filter(line -> line.text().contains("/")).count()
        >= block.lines().size();
  }

  /** For each sort of check, the first place that shows it for everyday work. */
  private Stream<Section> checks() {
    List<Command> shown =
        Commands.in(document).stream()
            .filter(EssentialText::isVerification)
            .sorted(comparingInt(command -> remoteness(command.block().section())))
            .toList();
    Stream<Section> everyday =
        SORTS_OF_CHECK.stream()
            .flatMap(
                sort ->
                    shown.stream().filter(command -> sort.matcher(command.text()).find()).limit(1))
            .map(command -> command.block().section())
            .filter(this::isAboutTheWhole);
    return Stream.concat(
        everyday, shown.stream().limit(1).map(command -> command.block().section()));
  }

  /** The list of everyday commands, even where the checks are named earlier too. */
  private Stream<Section> commandList() {
    return Commands.in(document).stream()
        .filter(EssentialText::isVerification)
        .map(command -> command.block().section())
        .distinct()
        .filter(this::isUnderCommands)
        .filter(section -> isShort(section.introduction()))
        .limit(1);
  }

  /** The block that shows how to build, run and test, whatever its heading calls it. */
  private Stream<Section> commandBlock() {
    return Commands.in(document).stream()
        .filter(command -> command.block() instanceof CodeBlock)
        .filter(
            command ->
                EssentialText.isVerification(command)
                    || (isUnderCommands(command.block().section())
                        && document.source().linesIn(command.block().section().introduction())
                            <= SHORT / 2))
        .map(command -> command.block().section())
        .distinct()
        .filter(section -> scopes.apply(section).isGeneral() && isShort(section.introduction()))
        .min(comparingInt(this::remoteness))
        .stream();
  }

  private boolean isUnderCommands(Section section) {
    return isAboutTheWhole(section) && scopes.apply(section).isAbout(Theme.COMMANDS);
  }

  private int remoteness(Section section) {
    if (Headings.trail(section, document).stream()
        .map(scopes)
        .anyMatch(HeadingScope::isOccasional)) {
      return 3;
    }
    return isAboutTheWhole(section)
        ? (scopes.apply(section).isAbout(Theme.ARCHITECTURE) ? 1 : 0)
        : 2;
  }

  /** A short list of documents or chapters already is what relocation leaves behind. */
  private Stream<Section> indexes() {
    return document.sections().stream()
        .filter(section -> section.children().isEmpty() && isShort(section.span()))
        .filter(section -> Headings.trail(section, document).size() == 1)
        .filter(
            section -> {
              List<Row> rows = Sorted.within(Row.in(document), Row::span, section.span());
              return 2
                      * rows.stream()
                          .filter(row -> row.text().contains(".md") || linksWithinThePage(row))
                          .count()
                  > rows.size();
            });
  }

  private boolean linksWithinThePage(Row row) {
    return document.source().text(row.span()).contains("](#");
  }

  private boolean isAboutTheWhole(Section section) {
    return Headings.trail(section, document).stream()
        .map(scopes)
        .allMatch(scope -> scope.isGeneral() && !scope.isOccasional());
  }

  private boolean isShort(Span span) {
    return document.source().linesIn(span) <= SHORT;
  }
}
