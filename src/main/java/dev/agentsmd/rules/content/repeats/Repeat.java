package dev.agentsmd.rules.content.repeats;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.analysis.CoreMeaning;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.Procedure;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Sorted;
import dev.agentsmd.text.Vocabulary;
import java.util.Set;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Two excerpts that may say the same. The copy is the one that could go. */
@API(status = INTERNAL)
public record Repeat(Occurrence original, Occurrence copy) {
  /** An excerpt and the file that it stands in. */
  public record Occurrence(InstructionFile file, Excerpt excerpt) {
    public CoreMeaning meaning() {
      return excerpt.meaning();
    }

    public Section section() {
      return excerpt.section();
    }

    public String place() {
      return Quote.code(file.path() + ":" + file.source().lineAt(excerpt.span().start()));
    }

    boolean isManaged() {
      return file.document().markers().protects(excerpt.span());
    }

    public boolean isOrder() {
      return !Sorted.within(Directives.in(file.document()), Directive::span, excerpt.span())
          .isEmpty();
    }

    public boolean isStep() {
      return file.document().isInStep(excerpt.span()) || Procedure.isStage(section());
    }

    /** Whether it is a path and a remark on it, as in a list of files. */
    boolean isFileEntry() {
      return FILE_ENTRY.matcher(excerpt.wording()).lookingAt();
    }

    /** The words by which headings and lead-ins narrow it. */
    public Set<String> scope() {
      return excerpt.block() instanceof Passage passage
          ? new Statement(file, passage.sentenceAt(excerpt.span().start())).scope()
          : Set.of(section().title());
    }
  }

  private static final Pattern FILE_ENTRY =
      Pattern.compile("[|* ]{0,4}`[^` ]{1,200}(?:/|\\.\\p{Alpha}{1,5})`[* ]{0,3}[-–—:：|]");

  /** Fewer words than this agree by chance, unless they are all that both have. */
  private static final double MIN_SHARED = 4;

  private static final double MUCH_SHARED = 6;
  private static final int MIN_PLAIN_WORDS = 2;

  // The least that is worth a finding.
  private static final int MIN_TERMS = 3;
  private static final double MIN_WEIGHT = 2.5;
  private static final int MIN_WORDS_OF_A_COMMAND = 5;

  /** One text is within another that has this share of it. */
  private static final double WITHIN = 0.75;

  // The likeness that it takes, from the case with most other evidence to that with least.
  private static final double ALIKE_IF_WITHIN = 0.45;
  private static final double ALIKE_IF_LONG = 0.5;
  private static final double ALIKE = 0.58;
  private static final double ALIKE_IF_SLIGHT = 0.62;
  private static final double ALIKE_ACROSS_FILES = 0.75;
  private static final double CLOSE = 0.85;

  public boolean isVerbatim() {
    return original.excerpt().wording().equals(copy.excerpt().wording());
  }

  public boolean isInOneFile() {
    return original.file().equals(copy.file());
  }

  public boolean isInLinkedDocument() {
    return original.file().kind() == Kind.LINKED;
  }

  double likeness() {
    return original.meaning().likeness(copy.meaning());
  }

  /** Whether the two say the same, wherever they stand. */
  boolean agrees() {
    Excerpt earlier = original.excerpt();
    Excerpt later = copy.excerpt();
    if (earlier.isCheck() != later.isCheck()) {
      return false;
    }
    if (later.isCode() || earlier.form() == Excerpt.Form.LISTING) {
      return isVerbatim() && earlier.form() == later.form();
    }
    if (earlier.isCode()) {
      return isInOneFile()
          && !original.isStep()
          && later.wording().contains("`" + earlier.wording() + "`")
          && isAlike();
    }
    CoreMeaning first = original.meaning();
    CoreMeaning second = copy.meaning();
    return first.saysTheSameAs(second)
        || (isAlike() && sharesWords() && !first.opposes(second) && !first.isParallelTo(second));
  }

  /** Two texts that share only code may well say different things about it. */
  private boolean sharesWords() {
    return copy.meaning().wordsSharedWith(original.meaning()) >= MIN_PLAIN_WORDS;
  }

  /** Another file has its own readers and its own subject, so it takes more to repeat it. */
  private boolean isAlike() {
    double shared = original.meaning().sharedWith(copy.meaning());
    if (shared < MIN_SHARED) {
      return false;
    }
    // Two descriptions of one component share its words and still tell different things.
    if (!original.isOrder() && !copy.isOrder()) {
      return likeness() >= (isInOneFile() && shared >= MUCH_SHARED ? ALIKE_ACROSS_FILES : CLOSE);
    }
    if (!isInOneFile()) {
      return likeness() >= (isMeantToStandAlone() ? CLOSE : ALIKE_ACROSS_FILES);
    }
    if (original.excerpt().isLeadIn() || copy.excerpt().isLeadIn() || shared <= MIN_SHARED) {
      return likeness() >= ALIKE_IF_SLIGHT;
    }
    if (isWithin(copy, shared) || isWithin(original, shared)) {
      return likeness() >= ALIKE_IF_WITHIN;
    }
    return likeness() >= (shared >= MUCH_SHARED ? ALIKE_IF_LONG : ALIKE);
  }

  /** A sentence among others says more than its own words, so it is never within another. */
  private static boolean isWithin(Occurrence shorter, double shared) {
    return shared >= WITHIN * shorter.meaning().weight()
        && !(shorter.excerpt().block() instanceof Passage passage
            && passage.sentences().size() > 1);
  }

  private boolean isMeantToStandAlone() {
    return copy.file().kind().isOnDemand()
        || copy.file().kind().isIncluded()
        || isInLinkedDocument();
  }

  /**
   * Whether it is a fault by itself. A step, a lead-in or a few words are one only in a longer run.
   */
  public boolean isTelling() {
    Excerpt excerpt = copy.excerpt();
    double weight = excerpt.meaning().weight();
    if (copy.isStep()
        || excerpt.isCheck()
        || describesAnew()
        || (isInLinkedDocument() && (weight < MUCH_SHARED || !copy.isOrder()))) {
      return false;
    }
    boolean isWhole = excerpt.standsAlone() && (isVerbatim() || !isMeantToStandAlone());
    return switch (excerpt.form()) {
      case LISTING -> !isMeantToStandAlone();
      case COMMAND ->
          isInOneFile()
              && !isMeantToStandAlone()
              && (hasTheSameRemark()
                  || (excerpt.meaning().size() >= MIN_WORDS_OF_A_COMMAND
                      && excerpt.remark().isEmpty()));
      case ROW -> weight > MIN_SHARED && (isInOneFile() || isVerbatim());
      case SENTENCE ->
          excerpt.isLeadIn()
              ? !original.excerpt().isLeadIn()
                  && isInOneFile()
                  && original.meaning().sharedWith(copy.meaning()) > MIN_SHARED
              : excerpt.meaning().size() >= MIN_TERMS
                  && (isWhole
                      ? weight >= MIN_WEIGHT
                      : weight > (copy.isOrder() ? MIN_SHARED : MUCH_SHARED));
    };
  }

  /** A list of files has to say what each is, even if the prose says so too. */
  private boolean describesAnew() {
    return (copy.isFileEntry() || original.isFileEntry()) && !isVerbatim();
  }

  /** A command that is explained twice is listed twice. One that is only used again is not. */
  private boolean hasTheSameRemark() {
    Vocabulary vocabulary = copy.excerpt().block().vocabulary();
    CoreMeaning first = CoreMeaning.of(original.excerpt().remark(), vocabulary);
    CoreMeaning second = CoreMeaning.of(copy.excerpt().remark(), vocabulary);
    return first.likeness(second) >= ALIKE_IF_WITHIN || first.sharedWith(second) >= MIN_WEIGHT;
  }
}
