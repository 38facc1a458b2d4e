package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.rules.analysis.Procedure;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The evidence about each section of one document, by name: what its statements and blocks are,
 * where it stands, and its words. {@link Weights} says what each trait counts for.
 */
final class Traits {
  private static final int[] SIZES = {3, 6, 10, 16, 25, 40, 70, 120, 200};
  private static final int[] COUNTS = {1, 2, 4, 8};
  private static final int MAX_WORDS = 400;

  private final Document document;
  private final SectionFacts facts;
  private final Set<Section> procedures;
  private final Map<Span, List<String>> statementsBySpan = new HashMap<>();

  Traits(SectionFacts facts) {
    this.facts = facts;
    document = facts.document();
    procedures = Procedure.in(document).stream().map(Procedure::section).collect(toSet());
  }

  /** Each trait with its strength. A heading with no text of its own speaks for its chapter. */
  Map<String, Double> of(Section section) {
    Span text = facts.hasText(section) ? facts.ownText(section) : section.span();
    List<Section> above = Headings.trail(section, document).stream().skip(1).toList();
    Map<String, Double> traits = new HashMap<>();
    Stream.of(
            Stream.of("always"),
            place(section, above),
            heading(section),
            statements(text),
            blocks(text),
            above.stream().flatMap(this::heading).map(trait -> "above " + trait),
            above.stream()
                .limit(1)
                .flatMap(outer -> statements(outer.span()))
                .map(trait -> "around " + trait))
        .flatMap(group -> group)
        .forEach(trait -> traits.put(trait, 0.5));
    List<Passage> prose =
        document.passagesIn(text).stream()
            .filter(each -> each.kind() != Passage.Kind.HEADING)
            .toList();
    addWords(traits, "title", 1.5, Stream.of(section.title()));
    addWords(traits, "chapter", 1, above.stream().map(Section::title));
    addWords(traits, "text", 2, prose.stream().map(Passage::prose));
    addWords(traits, "command", 0.7, commandsIn(text).map(Command::text));
    return traits;
  }

  private Stream<String> place(Section section, List<Section> above) {
    Span own = facts.ownText(section);
    int tenth = 10 * (own.start() + own.length() / 2) / document.source().text().length();
    return Stream.concat(
        Stream.of(
            "depth " + Math.min(2, above.size()),
            "tenth " + tenth,
            "whole " + step(document.source().linesIn(section.span()), SIZES)),
        present(
            Map.of(
                "numbered",
                Headings.isNumbered(section),
                "procedure",
                procedures.contains(section),
                "stage",
                Procedure.isStage(section),
                "log",
                facts.isLog(section),
                "has parts",
                !section.children().isEmpty(),
                "first page " + facts.roleOf(section).map(Traits::name).orElse("none"),
                true)));
  }

  private Stream<String> heading(Section section) {
    HeadingScope scope = facts.scopeOf(section);
    return present(
        Map.of(
            "general",
            scope.isGeneral(),
            "rules",
            scope.announcesRules(),
            "all work",
            scope.coversAllWork(),
            "insists",
            scope.insists(),
            "every task",
            scope.namesEveryTask(),
            "occasional",
            scope.isOccasional(),
            "names code",
            section.title().contains("`"),
            "theme " + scope.theme().map(Theme::key).orElse("none"),
            true));
  }

  /** Each part of a chapter asks about the whole of it. */
  private Stream<String> statements(Span span) {
    return statementsBySpan.computeIfAbsent(span, this::countStatements).stream();
  }

  private List<String> countStatements(Span span) {
    Content content = facts.contentOf(span);
    return List.of(
        "lines " + step(content.lines(), SIZES),
        "prohibitions " + step(prohibitionsIn(span), COUNTS),
        "orders " + step(content.orders(), COUNTS),
        "firm orders " + step(content.firmOrders(), COUNTS),
        "order share " + fifths(content.orderShare()),
        "for every task " + step(content.everyTask(), COUNTS),
        "name share " + fifths((double) content.names() / content.lines()),
        "sample share " + fifths((double) content.sampleLines() / content.lines()));
  }

  private long prohibitionsIn(Span span) {
    return document.passagesIn(span).stream()
        .flatMap(passage -> passage.sentences().stream())
        .filter(EssentialText::isProhibition)
        .count();
  }

  private Stream<String> blocks(Span span) {
    Stream<String> code =
        Sorted.within(document.codeBlocks(), CodeBlock::span, span).stream()
            .map(
                block ->
                    DrawnTree.isDrawn(block)
                        ? "tree"
                        : block.isShell() ? "shell" : block.isPlain() ? "plain" : "code");
    Stream<String> prose = document.passagesIn(span).stream().map(passage -> name(passage.kind()));
    return Stream.concat(
        Stream.concat(code, prose).distinct().map(kind -> "has " + kind),
        Stream.of(
            "checks "
                + step(commandsIn(span).filter(EssentialText::isVerification).count(), COUNTS),
            "runs " + step(commandsIn(span).filter(EssentialText::isRunnable).count(), COUNTS),
            "steps " + step(document.stepsIn(span), COUNTS),
            "links "
                + step(
                    Sorted.within(document.links(), link -> link.destination().span(), span).size(),
                    COUNTS)));
  }

  private Stream<Command> commandsIn(Span span) {
    return Sorted.within(Commands.in(document), Command::span, span).stream();
  }

  /** Many words together weigh as much as a few do. */
  private static void addWords(
      Map<String, Double> traits, String where, double strength, Stream<String> texts) {
    List<String> words =
        texts
            .<String>mapMulti(Traits::words)
            .distinct()
            .filter(Traits::isLetters)
            .limit(MAX_WORDS)
            .toList();
    words.forEach(word -> traits.put(where + ":" + word, strength / Math.sqrt(words.size())));
  }

  /** In a script without spaces, any two characters in a row stand for a word. */
  private static void words(String text, Consumer<String> found) {
    Words.split(text).forEach(word -> found.accept(stem(word)));
    for (int at = 1; at < text.length(); at++) {
      if (Words.isUnspaced(text.charAt(at - 1)) && Words.isUnspaced(text.charAt(at))) {
        found.accept(text.substring(at - 1, at + 1));
      }
    }
  }

  private static boolean isLetters(String word) {
    return word.chars().allMatch(Character::isLetter);
  }

  /** The first letters are the same in most inflections, and often in neighbouring languages. */
  private static String stem(String word) {
    return word.substring(
        0,
        Math.min(6, word.length() > 3 && word.endsWith("s") ? word.length() - 1 : word.length()));
  }

  private static Stream<String> present(Map<String, Boolean> traits) {
    return traits.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey);
  }

  private static int step(long value, int[] steps) {
    int reached = 0;
    for (int step : steps) {
      reached = step <= value ? step : reached;
    }
    return reached;
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static int fifths(double share) {
    return (int) Math.min(5, Math.ceil(5 * share));
  }
}
