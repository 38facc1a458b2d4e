package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.PassageRuns;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags template text that was never filled in. */
final class Placeholder implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("placeholder", Severity.WARNING, Question.COMPLETENESS);
  private static final Pattern SLOT =
      Pattern.compile("\\[[^\\[\\]]{1,200}\\]|\\{\\{[^{}]{1,40}\\}\\}|(?i:lorem ipsum dolor).*");
  private static final Pattern ENCLOSED = Pattern.compile("(?:\\[|<!--|<)([^\\]>\\n]*+)[\\]>]");
  private static final int MAX_WORDS_AROUND = 4;
  private static final int MAX_REQUEST_LENGTH = 120;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    Stream<Span> inProse =
        file.document().passages().stream()
            .filter(passage -> passage.text().length() < 400 && passage.kind() != Passage.Kind.CELL)
            .filter(passage -> !passage.isQuoted())
            .flatMap(
                passage ->
                    unfilled(passage, file).filter(span -> !isPartOfAForm(passage)).stream());
    Set<Integer> lines = new HashSet<>();
    return Stream.concat(inProse, file.kind().isOnDemand() ? Stream.empty() : prompts(file))
        .map(
            span ->
                INFO.at(
                    file, span, Quote.fill("{} was never filled in.", file.source().text(span))))
        .filter(finding -> lines.add(finding.line()));
  }

  /** The sections that hold nothing but a template's request, in brackets or in a comment. */
  private static Stream<Span> prompts(InstructionFile file) {
    return file.document().sections().stream()
        .filter(section -> section.children().isEmpty() && section.introduction().length() < 200)
        .filter(section -> !isAForm(section))
        .map(
            section ->
                new Token(file.source().text(section.introduction()), section.introduction())
                    .strip())
        .filter(text -> isPrompt(text.text(), file.document().vocabulary()))
        .map(Token::span);
  }

  private static boolean isPrompt(String text, Vocabulary vocabulary) {
    Matcher enclosed = ENCLOSED.matcher(text);
    return enclosed.matches()
        && (asks(enclosed.group(1), vocabulary) || reminds(enclosed.group(1), vocabulary));
  }

  private static Optional<Span> unfilled(Passage passage, InstructionFile file) {
    String prose = passage.prose();
    Vocabulary vocabulary = passage.vocabulary();
    boolean isOnDemand = file.kind().isOnDemand();
    // A skill is full of forms for the agent to fill in, so only its author's reminders count.
    Optional<MatchResult> slot =
        SLOT.matcher(prose)
            .results()
            .filter(
                each ->
                    isOnDemand
                        ? each.group().startsWith("[TODO:")
                        : isSlot(each.group(), vocabulary))
            .findFirst();
    if (slot.isPresent()) {
      return slot.filter(each -> standsFree(each, prose))
          .map(each -> passage.span().part(each.start(), each.end()));
    }
    boolean fillsItsSection =
        passage.kind() != Passage.Kind.HEADING
            && passage.section().introduction().length() <= passage.text().length() + 6;
    if (isOnDemand) {
      return Optional.empty();
    }
    return fillsItsSection && isRequest(prose.strip(), vocabulary)
        ? Optional.of(passage.span())
        : bareReminder(passage, file);
  }

  /** A line of just "TBD", unless it is the title of what follows. A bold line is a new title. */
  private static Optional<Span> bareReminder(Passage passage, InstructionFile file) {
    int title = passage.text().indexOf("\n**");
    String line = title < 0 ? passage.text() : passage.text().substring(0, title);
    boolean isBare =
        passage.kind() == Passage.Kind.PARAGRAPH
            && line.chars().allMatch(c -> Character.isLetter(c) || c == ' ' || c == '.')
            && Phrases.fill(passage.vocabulary().words("placeholder-reminder"), line)
            && (title >= 0 || !PassageRuns.introducesMore(file.document(), passage));
    return isBare ? Optional.of(passage.span().part(0, line.length())) : Optional.empty();
  }

  private static boolean isSlot(String text, Vocabulary vocabulary) {
    Words slots = vocabulary.words("placeholder-slot");
    return switch (text.charAt(0)) {
      case '{' -> Phrases.fill(slots, text);
      case '[' ->
          reminds(text, vocabulary)
              || Phrases.open(slots, text)
              || (asks(text, vocabulary)
                  && (vocabulary.words("placeholder-here").occurIn(text)
                      || vocabulary.words("placeholder-owner").occurIn(text)));
      default -> true;
    };
  }

  /** A slot within a sentence is notation, and a bare TODO in brackets is a tag. */
  private static boolean standsFree(MatchResult slot, String prose) {
    String around = prose.substring(0, slot.start()) + prose.substring(slot.end());
    long unspaced = around.chars().filter(c -> Words.isUnspaced((char) c)).count();
    return Words.split(around).size() + unspaced / 2 <= MAX_WORDS_AROUND
        && !slot.group().matches("(?i)\\[(todo|fixme)\\]");
  }

  /** Text without brackets that asks the author to write something in its place. */
  private static boolean isRequest(String prose, Vocabulary vocabulary) {
    Words reminders = vocabulary.words("placeholder-reminder");
    if (prose.length() > MAX_REQUEST_LENGTH || prose.indexOf(Passage.CODE) >= 0) {
      return false;
    }
    String rest = Phrases.blank(prose, reminders);
    boolean pointsHere = vocabulary.words("placeholder-here").occurIn(rest);
    return Phrases.fill(reminders, prose)
        || (asks(rest, vocabulary)
            && (reminds(prose, vocabulary)
                ? pointsHere || vocabulary.words("placeholder-part").occurIn(rest)
                : pointsHere && vocabulary.words("placeholder-owner").occurIn(rest)));
  }

  private static boolean reminds(String text, Vocabulary vocabulary) {
    return Phrases.open(vocabulary.words("placeholder-reminder"), text);
  }

  /** Chinese, Japanese and Korean do not start with the verb. */
  private static boolean asks(String text, Vocabulary vocabulary) {
    Words requests = vocabulary.words("placeholder-request");
    return Phrases.open(requests, text) || requests.signs().stream().anyMatch(text::contains);
  }

  private static boolean isPartOfAForm(Passage passage) {
    return isAForm(passage.section())
        || passage.leads().stream()
            .anyMatch(lead -> passage.vocabulary().words("placeholder-form").occurIn(lead.prose()));
  }

  private static boolean isAForm(Section section) {
    return section.trail().stream()
        .anyMatch(
            outer ->
                outer.level() > 1
                    && section.vocabulary().words("placeholder-form").occurIn(outer.title()));
  }
}
