package dev.agentsmd.rules.references;

import dev.agentsmd.document.Block;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Link;
import dev.agentsmd.document.Mention;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PathShape;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How the words around a reference mean it, from the most binding to the least. Only a plain
 * reference claims outright that something is there.
 */
enum Stance {
  PLAIN,
  /** Near words about what a program saves, which say nothing of a source file. */
  STORED,
  /** Given as an example, which may be a real one. */
  EXAMPLE,
  /** To be created, or maybe absent. It is still wrong if a change took it away. */
  SUPPOSED,
  /** Said to be gone, forbidden or in another repository. */
  DENIED;

  private static final Pattern QUALIFIER =
      Pattern.compile(
          "(?i)\\b(?:if (?:it |one |they )?"
              + "(?:exists?|present|available|any|needed|applicable|missing)"
              + "|optional|when present|generated|gitignored|git-ignored|created|planned|to be"
              + "|runtime-only|or similar|or equivalent)\\b");

  /** The stance towards the text at a span. The remark is the comment beside it in a code block. */
  static Stance of(Span span, Block block, String remark) {
    if (!(block instanceof Passage passage)) {
      return inRemark(remark).orWeaker(ofSurroundings(block));
    }
    Clause clause = Clause.around(span, passage);
    boolean isTheGoodOne = clause.lastWords(1).equals("✅") && passage.text().contains("❌");
    return isTheGoodOne ? PLAIN : inSentence(clause).orWeaker(ofSurroundings(block));
  }

  static Stance of(Mention mention) {
    Stance stance = of(mention.span(), mention.block(), mention.remark());
    if (mention.origin() == Mention.Origin.USAGE) {
      return stance.orWeaker(SUPPOSED);
    }
    // JavaScript is also what bundlers put out.
    boolean isWrittenByHand =
        PathShape.isSourceCode(mention.path()) && !mention.path().endsWith(".js");
    return stance == STORED && isWrittenByHand ? PLAIN : stance;
  }

  /** What a command makes is beside the point: only examples, conditions and denials excuse one. */
  static Stance of(Command command) {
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
  static Stance of(Link link) {
    Block block = link.block();
    String before =
        block instanceof Passage passage
            ? Clause.around(link.destination().span(), passage).justBefore()
            : "";
    boolean isSpecimen =
        Cues.SPECIMEN.occurIn(before.replace(link.label(), ""))
            || block.lead().map(Passage::closingProse).filter(Cues.SPECIMEN::occurIn).isPresent()
            || block.section().title().matches("(?i).*\\b(template|format)\\b.*");
    return isSpecimen ? SUPPOSED : PLAIN;
  }

  /** Whether the words say it of the path itself, so that it holds wherever the file names it. */
  static boolean isSaidToBeAbsent(Mention mention) {
    String words = mention.origin() == Mention.Origin.TREE ? mention.remark() : "";
    if (mention.block() instanceof Passage passage) {
      Clause clause = Clause.around(mention.span(), passage);
      words = clause.justBefore() + " " + clause.justAfter();
    }
    return Cues.GONE.occurIn(words.replace("❌", ""))
        || Cues.MAKING.occurIn(words)
        || Cues.STORING.occurIn(words)
        || Cues.OPTIONAL.occurIn(words)
        || Cues.ELSEWHERE.occurIn(words);
  }

  private Stance orWeaker(Stance other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** As in "to generate the client, run `x`". */
  private static boolean isMeansOfMaking(Clause clause) {
    return Cues.MAKING.occurIn(clause.before())
        && !Cues.EXAMPLE.occurIn(clause.before())
        && !Cues.OPTIONAL.occurIn(clause.before())
        && clause.lastWords(1).matches("(?i)runs?|then|with|via");
  }

  private static Stance inRemark(String remark) {
    if (Cues.DENYING_REMARK.occurIn(remark)) {
      return DENIED;
    }
    if (Cues.SUPPOSING_REMARK.occurIn(remark)) {
      return SUPPOSED;
    }
    return Cues.STORING_REMARK.occurIn(remark) ? STORED : PLAIN;
  }

  private static Stance inSentence(Clause sentence) {
    Clause clause = sentence.narrowed();
    if (isDenied(clause) || Cues.ELSEWHERE.occurIn(sentence.before() + " " + clause.justAfter())) {
      return DENIED;
    }
    if (isToBeMade(clause)
        || Cues.IMAGINING.occurIn(clause.before())
        || Cues.NAMING.occurIn(clause.lastWords(1))
        || Cues.OPTIONAL.occurIn(clause.before())
        || isQualified(clause)) {
      return SUPPOSED;
    }
    if (Cues.EXAMPLE.occurIn(clause.before())) {
      return EXAMPLE;
    }
    return Cues.STORING.occurIn(clause.before() + " " + predicateOf(clause, 3)) ? STORED : PLAIN;
  }

  private static boolean isDenied(Clause clause) {
    String before = clause.justBefore();
    boolean isNegatedTwice = before.matches("(?i).*\\b(never|not|don't)\\b.*\\bwithout\\b.*");
    return (Cues.FORBIDDING.occurIn(before) && !Cues.EDITING.occurIn(before) && !isNegatedTwice)
        || Cues.GONE.occurIn(before)
        || Cues.GONE.occurIn(clause.justAfter())
        || clause.firstWords(2).matches(".*\\b(breaks|fails)");
  }

  /** "Add `x`" and "generate `x`" make x. "Add tests to `x`" and "generated from `x`" need it. */
  private static boolean isToBeMade(Clause clause) {
    List<String> words = Words.split(clause.before());
    List<String> last = words.subList(Math.max(0, words.size() - 3), words.size());
    boolean isAdded =
        Cues.ADDING.occurIn(last)
            && last.stream().noneMatch(word -> word.matches("to|in|into|under|from|with"));
    boolean isWrittenTo = words.contains("write") && clause.lastWords(1).equals("to");
    boolean isTheSource =
        clause.lastWords(1).equals("from")
            || (clause.lastWords(1).equalsIgnoreCase("copy") && clause.firstWords(1).equals("to"));
    return isAdded
        || isWrittenTo
        || last.contains("new")
        || (Cues.MAKING.occurIn(words) && !isTheSource);
  }

  /** As in "`x` (optional)" or "`x` is generated". */
  private static boolean isQualified(Clause clause) {
    return QUALIFIER.matcher(clause.justAfter()).find()
        || Cues.MAKING.occurIn(predicateOf(clause, 3))
        || Cues.OPTIONAL.occurIn(predicateOf(clause, 2));
  }

  /** What is said of it next. "`x` - creates" and "`x` to create" say only what it is for. */
  private static String predicateOf(Clause clause, int count) {
    String words = clause.firstWords(count);
    return words.matches("(?s)[-–—:|].*|(?:to|when|before|after) .*") ? "" : words;
  }

  private static Stance ofSurroundings(Block block) {
    String column = block instanceof Passage passage ? passage.column() : "";
    List<String> leads = block.leads().stream().map(Passage::closingProse).toList();
    String nearest = leads.isEmpty() ? "" : leads.get(0);
    if (isDenyingTitle(block.section().title())
        || Cues.DENYING_TITLE.occurIn(column)
        || (Words.split(nearest).size() <= 4 && isDenyingTitle(nearest))
        || Cues.GONE.occurIn(nearest)
        || Cues.ELSEWHERE.occurIn(nearest)) {
      return DENIED;
    }
    boolean standsUnderASupposition =
        block.section().trail().stream()
            .limit(2)
            .anyMatch(outer -> outer.level() > 1 && Cues.SUPPOSING_TITLE.occurIn(outer.title()));
    if (standsUnderASupposition
        || Cues.SUPPOSING_TITLE.occurIn(column)
        || Cues.OPTIONAL.occurIn(nearest)
        || leads.stream().anyMatch(Stance::announcesWhatIsNotThere)) {
      return SUPPOSED;
    }
    if (Cues.EXAMPLE.occurIn(column) || leads.stream().anyMatch(Cues.EXAMPLE::occurIn)) {
      return EXAMPLE;
    }
    return leads.stream().anyMatch(Cues.STORING::occurIn) ? STORED : PLAIN;
  }

  private static boolean announcesWhatIsNotThere(String lead) {
    return Cues.MAKING.occurIn(lead)
        || Cues.IMAGINING.occurIn(lead)
        || Words.split(lead).contains("new");
  }

  /** "Before" alone sets off an old state; "Before you commit" does not. */
  private static boolean isDenyingTitle(String title) {
    return Cues.DENYING_TITLE.occurIn(title.replaceAll("(?i)before \\S", ""));
  }
}
