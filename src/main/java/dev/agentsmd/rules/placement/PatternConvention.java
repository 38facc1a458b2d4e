package dev.agentsmd.rules.placement;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a section of an always-loaded file that is about one file pattern. */
final class PatternConvention implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("pattern-convention", Severity.NOTE, Question.SCOPE);
  private static final int MIN_LINES = 8;

  /** A longer heading is a sentence in which a pattern happens to occur. */
  private static final int MAX_TITLE_WORDS = 7;

  private static final Pattern GLOB =
      Pattern.compile("(?:\\*\\*/)?(\\*[\\w.-]{0,20}\\.[a-z]{1,8})(?![\\w/])");
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:in|for|when (?:editing|writing|working (?:on|in|with))"
              + "|these rules apply to|applies to:?) (?:all |any )?"
              + "(?:files (?:matching|named) )?`[^`]{1,40}`(?: files)?[:,.]?");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (!file.kind().isMain() || !file.folder().isEmpty()) {
      return Stream.empty();
    }
    return file.document().sections().stream()
        .filter(
            section -> section.level() > 1 && file.source().linesIn(section.span()) >= MIN_LINES)
        .flatMap(
            section ->
                globOf(section, file.document()).stream()
                    .map(glob -> finding(file, section, glob)));
  }

  private static Finding finding(InstructionFile file, Section section, String glob) {
    Step move = new Step.Relocate(file.path(), section.span(), new Step.InScopedRule("**/" + glob));
    return INFO.at(
            file,
            section,
            Quote.fill("{} is about {} files, yet loads for every task.", section.title(), glob))
        .withFix(Fix.choice("Move it to a rule that is scoped to them", move));
  }

  /** The one pattern that the heading names, or that the first sentence limits the section to. */
  private static Optional<String> globOf(Section section, Document document) {
    String opening =
        document.passagesIn(section.introduction()).stream()
            .limit(1)
            .filter(passage -> passage.kind() == Passage.Kind.PARAGRAPH)
            .map(Passage::text)
            .filter(text -> OPENING.matcher(text).matches())
            .findFirst()
            .orElse("");
    String title = Words.split(section.title()).size() <= MAX_TITLE_WORDS ? section.title() : "";
    List<String> globs =
        GLOB.matcher(title + " " + opening)
            .results()
            .map(glob -> glob.group(1))
            .distinct()
            .toList();
    return globs.size() == 1 ? Optional.of(globs.get(0)) : Optional.empty();
  }
}
