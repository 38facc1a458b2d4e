package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags orders to do what agents do anyway, and facts that they read from the configuration. */
final class DefaultBehavior implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("default-behavior", Severity.NOTE, Question.TOKEN_VALUE);
  private static final String AND_THEIR_KIN =
      "(?: (?:and|or|code|coding|project|codebase|style|styles|conventions|patterns"
          + "|structure|formatting|naming|in|of|this|throughout|repository|surrounding))";

  /** Matched against a directive's deed. */
  private static final Pattern HABIT =
      Pattern.compile(
          "(?:follow|match|respect|maintain|use|adhere to) "
              + "(?:existing|established|surrounding|consistent)"
              + AND_THEIR_KIN
              + "{1,6}"
              + "|use (?:meaningful|descriptive|clear)"
              + "(?: (?:and|meaningful|descriptive|clear))?"
              + "(?: (?:variable|function|method|class|and)){0,4} names"
              + "(?: for(?: (?:variables|functions|methods|classes|and)){1,4})?"
              + "|write (?:valid|working|correct|idiomatic|self documenting) "
              + "(?:code|typescript|python|go|rust|java)|think step by step"
              + "|(?:read|understand) (?:existing |relevant )?(?:code|file|files)");

  private static final Pattern STRICT_MODE =
      Pattern.compile(
          "(?:use )?(?:typescript )?strict (?:mode|typescript)(?: is)?(?: enabled| on)?");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Stream<Finding> habits =
        Directives.in(file.document()).stream()
            .filter(DefaultBehavior::isHabit)
            .map(directive -> finding(file, directive.sentence(), "is what agents do unasked."));
    if (workspace.tree().named("tsconfig.json").isEmpty()) {
      return habits;
    }
    String why = "is for `tsconfig.json` to say, where an agent reads it.";
    Stream<Finding> configured =
        file.document().passages().stream()
            .filter(DefaultBehavior::statesStrictMode)
            .map(passage -> finding(file, passage.sentences().get(0), why));
    return Stream.concat(habits, configured);
  }

  private static boolean isHabit(Directive directive) {
    String condition = String.join(" ", directive.condition());
    return !directive.isProhibition()
        && isBare(directive.sentence())
        && HABIT.matcher(directive.deed()).matches()
        && condition.matches("|before (?:editing|modifying|changing|making changes)(?: it| them)?");
  }

  private static boolean statesStrictMode(Passage passage) {
    return passage.text().contains("trict")
        && STRICT_MODE.matcher(String.join(" ", Words.split(passage.prose()))).matches()
        && isBare(passage.sentences().get(0))
        && Directives.isAuthorsVoice(passage);
  }

  private static boolean isBare(Sentence sentence) {
    return sentence.codes().isEmpty()
        && sentence.passage().sentences().size() == 1
        && sentence.passage().standsAlone()
        && !sentence.text().contains(":");
  }

  private static Finding finding(InstructionFile file, Sentence sentence, String why) {
    return INFO.at(file, sentence.span(), Quote.code(sentence.text()) + " " + why)
        .withFix(WordingRule.deleting(file, sentence));
  }
}
