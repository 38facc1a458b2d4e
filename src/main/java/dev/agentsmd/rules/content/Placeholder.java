package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags template text that was never filled in. */
final class Placeholder implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("placeholder", Severity.WARNING, Question.COMPLETENESS);
  private static final String ASKING =
      "(?:describe|add|insert|fill in|enter|replace|list|document|put|write)";
  private static final Pattern UNFILLED =
      Pattern.compile(
          "\\[(?i:todo|tbd|fixme|e\\.g)\\b[^\\]]{0,200}\\]|\\[(?i:"
              + ASKING
              + "\\b[^\\]]{0,80}\\b(?:your|here|project)\\b|your (?:project|company|team|app)"
              + "|project[ _-](?:name|description))[^\\]]{0,80}\\]"
              + "|\\[(?:EXTRACTED FROM|ACTUAL STRUCTURE|LAST \\d FEATURES"
              + "|ONLY COMMANDS)[^\\]]{0,80}\\]"
              + "|\\{\\{ ?(?i:project[_ ]?(?:name|description)) ?\\}\\}"
              + "|(?i:lorem ipsum dolor).*");
  private static final Pattern WHOLE =
      Pattern.compile(
          "(?i)(?:TODO:? "
              + ASKING
              + "\\b[^.]{0,80}(?:here|section|description|overview|instructions|commands)"
              + "|TODO:? fill (?:this |me )?(?:in|out)|TBD"
              + "|TODO|to be (?:written|filled in|documented)|"
              + ASKING
              + "\\b.{0,40}\\b(?:your\\b.{0,60} here|of your project.{0,30}))\\W{0,3}");
  private static final Pattern PROMPT =
      Pattern.compile(
          "(?i)(?:\\[|<|<!-- ?)(?:todo\\b|(?:briefly )?"
              + ASKING
              + "\\b|(?:an? )?(?:brief|short) description)[^\\]>\\n]*(?:]|>)");
  private static final Words FORM =
      Words.of(
          """
          template, templates, format, example, examples, placeholder, placeholders, sample
          status, tags""");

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
    return Stream.concat(inProse, file.kind().isSkill() ? Stream.empty() : prompts(file))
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
        .filter(text -> PROMPT.matcher(text.text()).matches())
        .map(Token::span);
  }

  private static Optional<Span> unfilled(Passage passage, InstructionFile file) {
    String prose = passage.prose();
    // A skill is full of forms for the agent to fill in, so only its author's reminders count.
    Matcher slot = UNFILLED.matcher(prose);
    if ((prose.indexOf('[') >= 0 || prose.contains("{{") || prose.contains("orem "))
        && slot.find()
        && (!file.kind().isSkill() || slot.group().startsWith("[TODO:"))) {
      boolean standsFree =
          Words.split(prose.substring(0, slot.start()) + prose.substring(slot.end())).size() <= 4
              && !slot.group().matches("(?i)\\[(todo|fixme)\\]");
      return standsFree
          ? Optional.of(passage.span().part(slot.start(), slot.end()))
          : Optional.empty();
    }
    boolean fillsItsSection =
        passage.kind() != Passage.Kind.HEADING
            && passage.section().introduction().length() <= passage.text().length() + 6;
    return fillsItsSection && !file.kind().isSkill() && WHOLE.matcher(prose.strip()).matches()
        ? Optional.of(passage.span())
        : Optional.empty();
  }

  private static boolean isPartOfAForm(Passage passage) {
    return isAForm(passage.section())
        || passage.leads().stream().anyMatch(lead -> FORM.occurIn(lead.prose()));
  }

  private static boolean isAForm(Section section) {
    return section.trail().stream()
        .anyMatch(outer -> outer.level() > 1 && FORM.occurIn(outer.title()));
  }
}
