package dev.agentsmd.rules.references.prose;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import org.apiguardian.api.API;

/**
 * How the words around a reference mean it, from the most binding to the least. Only a plain
 * reference claims outright that something is there.
 */
@API(status = INTERNAL)
public enum Stance {
  PLAIN,
  /** Near words about what a program saves, which say nothing of a source file. */
  STORED,
  /** Given as an example, which may be a real one. */
  EXAMPLE,
  /** To be created, or maybe absent. It is still wrong if a change took it away. */
  SUPPOSED,
  /** Said to be gone, forbidden or in another repository. */
  DENIED;

  /** The stance towards the text at a span. The remark is the comment beside it in a code block. */
  public static Stance of(Span span, Block block, String remark) {
    if (!(block instanceof Passage passage)) {
      return inRemark(remark, block.vocabulary()).orWeaker(ofSurroundings(block));
    }
    Clause clause = Clause.around(span, passage);
    boolean isTheGoodOne = clause.lastWords(1).equals("✅") && passage.text().contains("❌");
    return isTheGoodOne ? PLAIN : inSentence(clause).orWeaker(ofSurroundings(block));
  }

  public static Stance of(Mention mention) {
    Stance stance = of(mention.span(), mention.block(), mention.remark());
    if (mention.origin() == Mention.Origin.USAGE) {
      return stance.orWeaker(SUPPOSED);
    }
    return stance == STORED && isWrittenByHand(mention) ? PLAIN : stance;
  }

  /** JavaScript is also what bundlers put out. */
  public static boolean isWrittenByHand(Mention mention) {
    return PathShape.isSourceCode(mention.path()) && !mention.path().endsWith(".js");
  }

  /** What a command makes is beside the point: only examples, conditions and denials excuse one. */
  public static Stance of(Command command) {
    Stance stance = of(command.span(), command.block(), "");
    if (stance == SUPPOSED
        && command.block() instanceof Passage passage
        && ofSurroundings(passage) == PLAIN
        && isMeansOfMaking(Clause.around(command.span(), passage))) {
      return PLAIN;
    }
    return stance == STORED ? PLAIN : stance;
  }

  /** A link is made to be followed, so only a plain sign of a specimen excuses it. */
  public static Stance of(Link link) {
    Block block = link.block();
    Vocabulary vocabulary = block.vocabulary();

    String before =
        block instanceof Passage passage
            ? Clause.around(link.destination().span(), passage).justBefore()
            : "";
    boolean isSpecimen =
        StanceCues.SPECIMEN.in(vocabulary).occurIn(before.replace(link.label(), ""))
            || block
                .lead()
                .map(Passage::closingProse)
                .filter(StanceCues.SPECIMEN.in(vocabulary)::occurIn)
                .isPresent()
            || StanceCues.SPECIMEN_TITLE.in(vocabulary).occurIn(block.section().title());
    return isSpecimen ? SUPPOSED : PLAIN;
  }

  /** Whether the words say it of the path itself, so that it holds wherever the file names it. */
  public static boolean isSaidToBeAbsent(Mention mention) {
    Vocabulary vocabulary = mention.block().vocabulary();

    String words = mention.origin() == Mention.Origin.TREE ? mention.remark() : "";
    if (mention.block() instanceof Passage passage) {
      Clause clause = Clause.around(mention.span(), passage);
      words = clause.justBefore() + " " + clause.justAfter();
    }
    return StanceCues.GONE.in(vocabulary).occurIn(words.replace("❌", ""))
        || StanceCues.MAKING.in(vocabulary).occurIn(words)
        || StanceCues.STORING.in(vocabulary).occurIn(words)
        || StanceCues.OPTIONAL.in(vocabulary).occurIn(words)
        || StanceCues.ELSEWHERE.in(vocabulary).occurIn(words);
  }

  /** Whether the block is introduced as a made-up case. */
  public static boolean isImagined(Block block) {
    return block
        .lead()
        .map(Passage::closingProse)
        .filter(StanceCues.IMAGINING.in(block.vocabulary())::occurIn)
        .isPresent();
  }

  private Stance orWeaker(Stance other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** As in "to generate the client, run `x`". */
  private static boolean isMeansOfMaking(Clause clause) {
    Vocabulary vocabulary = clause.vocabulary();

    return StanceCues.MAKING.in(vocabulary).occurIn(clause.before())
        && !StanceCues.EXAMPLE.in(vocabulary).occurIn(clause.before())
        && !StanceCues.OPTIONAL.in(vocabulary).occurIn(clause.before())
        && StanceCues.MEANS.in(vocabulary).closes(clause.justBefore());
  }

  private static Stance inRemark(String remark, Vocabulary vocabulary) {
    if (StanceCues.DENYING_REMARK.in(vocabulary).occurIn(remark)) {
      return DENIED;
    }
    if (StanceCues.SUPPOSING_REMARK.in(vocabulary).occurIn(remark)) {
      return SUPPOSED;
    }
    return StanceCues.STORING_REMARK.in(vocabulary).occurIn(remark) ? STORED : PLAIN;
  }

  private static Stance inSentence(Clause sentence) {
    Clause clause = sentence.narrowed();
    Vocabulary vocabulary = clause.vocabulary();

    if (isDenied(clause)
        || StanceCues.ELSEWHERE
            .in(vocabulary)
            .occurIn(sentence.before() + " " + clause.justAfter())) {
      return DENIED;
    }
    if (isToBeMade(clause)
        || StanceCues.IMAGINING.in(vocabulary).occurIn(clause.before())
        || StanceCues.NAMING.in(vocabulary).occurIn(clause.lastWords(1))
        || StanceCues.OPTIONAL.in(vocabulary).occurIn(clause.before())
        || isQualified(clause)) {
      return SUPPOSED;
    }
    if (StanceCues.EXAMPLE.in(vocabulary).occurIn(clause.before())
        || StanceCues.EXAMPLE_AFTER.in(vocabulary).occurIn(clause.verbAfter())) {
      return EXAMPLE;
    }
    return StanceCues.STORING.in(vocabulary).occurIn(clause.before() + " " + predicateOf(clause, 3))
        ? STORED
        : PLAIN;
  }

  private static boolean isDenied(Clause clause) {
    Vocabulary vocabulary = clause.vocabulary();

    String before = clause.justBefore();
    boolean isNegatedTwice = before.matches("(?i).*\\b(never|not|don't)\\b.*\\bwithout\\b.*");
    return (StanceCues.FORBIDDING.in(vocabulary).occurIn(before)
            && !StanceCues.EDITING.in(vocabulary).occurIn(before)
            && !isNegatedTwice)
        || (StanceCues.FORBIDDING_AFTER.in(vocabulary).occurIn(clause.verbAfter())
            && !StanceCues.EDITING.in(vocabulary).occurIn(before + " " + clause.verbAfter()))
        || StanceCues.GONE.in(vocabulary).occurIn(before)
        || StanceCues.GONE.in(vocabulary).occurIn(clause.justAfter())
        || StanceCues.FAILING.in(vocabulary).closes(clause.firstWords(2));
  }

  /** "Add `x`" and "generate `x`" make x. "Add tests to `x`" and "generated from `x`" need it. */
  private static boolean isToBeMade(Clause clause) {
    Vocabulary vocabulary = clause.vocabulary();

    boolean isAdded =
        clause.follows(StanceCues.ADDING, 3) && !clause.follows(StanceCues.PREPOSITIONS, 3);
    boolean isWrittenTo =
        Words.split(clause.before()).contains("write") && clause.lastWords(1).equals("to");
    boolean isTheSource =
        StanceCues.SOURCE.in(vocabulary).closes(clause.justBefore())
            || (clause.lastWords(1).equalsIgnoreCase("copy") && clause.firstWords(1).equals("to"));
    return isAdded
        || isWrittenTo
        || clause.follows(StanceCues.NEW, 3)
        || StanceCues.SUPPOSING_AFTER.in(vocabulary).occurIn(clause.verbAfter())
        || (StanceCues.MAKING.in(vocabulary).occurIn(clause.before()) && !isTheSource);
  }

  /** As in "`x` (optional)" or "`x` is generated". */
  private static boolean isQualified(Clause clause) {
    Vocabulary vocabulary = clause.vocabulary();

    return StanceCues.QUALIFIER.in(vocabulary).occurIn(clause.justAfter())
        || StanceCues.MAKING.in(vocabulary).occurIn(predicateOf(clause, 3))
        || StanceCues.OPTIONAL.in(vocabulary).occurIn(predicateOf(clause, 2));
  }

  /** What is said of it next. "`x` - creates" and "`x` to create" say only what it is for. */
  private static String predicateOf(Clause clause, int count) {
    String words = clause.firstWords(count);
    boolean isItsPurpose =
        words.matches("(?s)[-–—:：|].*") || StanceCues.PURPOSE.in(clause.vocabulary()).opens(words);
    return isItsPurpose ? "" : words;
  }

  private static Stance ofSurroundings(Block block) {
    Vocabulary vocabulary = block.vocabulary();

    String column = block instanceof Passage passage ? passage.column() : "";
    List<String> leads = block.leads().stream().map(Passage::closingProse).toList();
    String nearest = leads.isEmpty() ? "" : leads.get(0);
    if (isDenyingTitle(block.section().title(), vocabulary)
        || StanceCues.DENYING_TITLE.in(vocabulary).occurIn(column)
        || (isAsShortAsATitle(nearest) && isDenyingTitle(nearest, vocabulary))
        || StanceCues.GONE.in(vocabulary).occurIn(nearest)
        || StanceCues.ELSEWHERE.in(vocabulary).occurIn(nearest)) {
      return DENIED;
    }
    boolean standsUnderASupposition =
        block.section().trail().stream()
            .limit(2)
            .anyMatch(
                outer ->
                    outer.level() > 1
                        && StanceCues.SUPPOSING_TITLE.in(vocabulary).occurIn(outer.title()));
    if (standsUnderASupposition
        || StanceCues.SUPPOSING_TITLE.in(vocabulary).occurIn(column)
        || StanceCues.OPTIONAL.in(vocabulary).occurIn(nearest)
        || leads.stream().anyMatch(lead -> announcesWhatIsNotThere(lead, vocabulary))) {
      return SUPPOSED;
    }
    if (StanceCues.EXAMPLE.in(vocabulary).occurIn(column)
        || leads.stream().anyMatch(StanceCues.EXAMPLE.in(vocabulary)::occurIn)) {
      return EXAMPLE;
    }
    return leads.stream().anyMatch(StanceCues.STORING.in(vocabulary)::occurIn) ? STORED : PLAIN;
  }

  private static boolean isAsShortAsATitle(String lead) {
    long unspaced = lead.chars().filter(c -> Words.isUnspaced((char) c)).count();
    return Words.split(lead).size() + unspaced / 3 <= 4;
  }

  private static boolean announcesWhatIsNotThere(String lead, Vocabulary vocabulary) {
    return StanceCues.MAKING.in(vocabulary).occurIn(lead)
        || StanceCues.IMAGINING.in(vocabulary).occurIn(lead)
        || StanceCues.NEW.in(vocabulary).occurIn(lead);
  }

  /** "Before" alone sets off an old state; "Before you commit" does not. */
  private static boolean isDenyingTitle(String title, Vocabulary vocabulary) {
    return StanceCues.DENYING_TITLE.in(vocabulary).occurIn(title.replaceAll("(?i)before \\S", ""));
  }
}
