package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * The side that a sentence takes on one question: for or against, one of several tools, a limit.
 *
 * @param question the same for all positions on one matter, whatever their word order
 * @param terms what it is about, in the order of the text
 * @param condition what limits it; empty if it always holds
 */
record StatedPosition(
    Sentence sentence, String question, String side, List<String> terms, Set<String> condition) {
  private static final Document.Analysis<List<StatedPosition>> ALL =
      new Document.Analysis<>(StatedPosition::read);

  private static final List<List<String>> RIVAL_TOOLS =
      List.of(
          List.of("npm", "pnpm", "yarn", "bun"),
          List.of("jest", "vitest", "mocha"),
          List.of("uv", "poetry", "pipenv", "pdm"),
          List.of("pytest", "unittest"),
          List.of("maven", "gradle"),
          List.of("prettier", "biome"));
  private static final Words TOOLS =
      Words.of(String.join(",", RIVAL_TOOLS.stream().flatMap(List::stream).toList()));

  static List<StatedPosition> in(Document document) {
    return document.get(ALL);
  }

  /** A step of a procedure holds only at that step. */
  private static List<StatedPosition> read(Document document) {
    List<StatedPosition> positions = new ArrayList<>();
    Set<Passage> labels =
        document.blocks().stream()
            .flatMap(block -> block.lead().stream())
            .distinct()
            .filter(StatedPosition::isALabel)
            .collect(toSet());
    for (Passage passage : document.passages()) {
      if (Directives.isAuthorsVoice(passage)
          && !document.isInStep(passage.span())
          && !labels.contains(passage)) {
        ListLeadIn introduction = ListLeadIn.of(passage);
        passage.sentences().stream()
            .filter(StatedPosition::speaksForItself)
            .forEach(sentence -> of(sentence, introduction).forEach(positions::add));
      }
    }
    return List.copyOf(positions);
  }

  /** Bold words or a phrase above a list name what follows, and order nothing themselves. */
  private static boolean isALabel(Passage lead) {
    return lead.sentences().size() == 1
        && !lead.prose().strip().matches("(?s).*[.。!！]")
        && (lead.kind() == Passage.Kind.PARAGRAPH || lead.text().endsWith("**"));
  }

  /** "It" means something else each time. */
  private static boolean speaksForItself(Sentence sentence) {
    String prose = sentence.prose().strip();
    return !Excerpt.endsInAColon(prose)
        && !prose.endsWith("?")
        && !prose.endsWith("？")
        && prose.chars().noneMatch(c -> "\"“「«".indexOf(c) >= 0)
        && !sentence.passage().vocabulary().words("conflict-pronouns").occurIn(prose);
  }

  private static Stream<StatedPosition> of(Sentence sentence, ListLeadIn introduction) {
    List<Assertion> assertions =
        introduction.read(sentence).stream()
            .filter(each -> introduction != ListLeadIn.UNCLEAR || each.isDenied())
            .toList();
    // Without a full stop or a word that orders, it may be the mere name of a topic.
    boolean isWhole =
        assertions.size() == 1 && (sentence.text().endsWith(".") || sentence.text().endsWith("。"));
    boolean namesATool = TOOLS.occurIn(sentence.text());
    List<StatedPosition> positions = new ArrayList<>();
    for (Assertion assertion : assertions) {
      onALimit(sentence, assertion).ifPresent(positions::add);
      if (assertion.terms().size() >= (assertion.isOrder() ? 1 : 2)
          && (assertion.isOrder() || isWhole)) {
        positions.add(
            on(
                "whether",
                assertion.texts(),
                String.valueOf(assertion.isDenied()),
                sentence,
                assertion));
        if (namesATool && !assertion.isDenied()) {
          positions.addAll(onATool(sentence, assertion));
        }
      }
    }
    return positions.stream();
  }

  private static Optional<StatedPosition> onALimit(Sentence sentence, Assertion assertion) {
    List<Term> terms = assertion.terms();
    if (terms.stream().noneMatch(Term::isBound)) {
      return Optional.empty();
    }
    List<String> numbers = terms.stream().filter(Term::isNumber).map(Term::text).toList();
    List<String> rest =
        assertion.texts().stream()
            .filter(text -> !numbers.contains(text))
            .distinct()
            .sorted()
            .toList();
    return numbers.size() == 1 && rest.size() > 1
        ? Optional.of(
            on("limit " + assertion.isDenied(), rest, numbers.get(0), sentence, assertion))
        : Optional.empty();
  }

  /** "Use pnpm" and "Install packages with yarn" answer one question. */
  private static List<StatedPosition> onATool(Sentence sentence, Assertion assertion) {
    Vocabulary vocabulary = AssertionReader.vocabularyOf(sentence);
    Lexicon lexicon = Lexicon.of(vocabulary);
    Words jobs = vocabulary.words("conflict-tool-jobs");
    // A pair of characters may straddle two of the words.
    String jobCharacters = String.join("", jobs.signs());
    List<StatedPosition> positions = new ArrayList<>();
    for (List<String> rivals : RIVAL_TOOLS) {
      List<String> chosen =
          rivals.stream().map(lexicon::stem).filter(assertion.texts()::contains).toList();
      if (chosen.size() == 1) {
        List<String> purpose =
            assertion.texts().stream()
                .filter(text -> !chosen.contains(text) && !jobs.has(text))
                .filter(text -> !text.chars().allMatch(c -> jobCharacters.indexOf(c) >= 0))
                .sorted()
                .toList();
        positions.add(on(rivals.get(0), purpose, chosen.get(0), sentence, assertion));
      }
    }
    return positions;
  }

  private static StatedPosition on(
      String sort, List<String> terms, String side, Sentence sentence, Assertion assertion) {
    Set<String> condition = assertion.condition().stream().map(Term::text).collect(toSet());
    return new StatedPosition(sentence, sort + new TreeSet<>(terms), side, terms, condition);
  }

  /** The passive moves only the verb. Any other order, as in "B calls A", may be another matter. */
  boolean isWordedLike(StatedPosition other) {
    return terms.equals(other.terms) || movesItsVerbIn(other) || other.movesItsVerbIn(this);
  }

  private boolean movesItsVerbIn(StatedPosition other) {
    List<String> rest = new ArrayList<>(other.terms);
    return rest.remove(terms.get(0)) && rest.equals(terms.subList(1, terms.size()));
  }
}
