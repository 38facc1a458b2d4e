package dev.agentsmd.rules.placement;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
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
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Flags a long procedure in an always-loaded file. */
final class InlineWorkflow implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("inline-workflow", Severity.NOTE, Question.PLACEMENT);
  private static final int MIN_STEPS = 5;
  private static final int MIN_LINES = 25;

  /** A procedure for every task is where it should be, so the heading must name an occasion. */
  private static final Words OCCASIONS =
      Words.of(
          """
          release, releases, releasing, publishing, deploy, deploying, deployment, adding
          creating, how to, migrating, upgrading, backporting, onboarding, rotating, restoring
          hotfix, add a, add new, create a, 发布, 添加""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    if (!workspace.loading().isAlwaysLoaded(file) || file.kind() == Kind.IMPORTED) {
      return Stream.empty();
    }
    Predicate<Section> isProcedure =
        section ->
            section.level() > 1
                && OCCASIONS.occurIn(section.title())
                && file.document().stepsIn(section.span()) >= MIN_STEPS
                && file.source().linesIn(section.span()) >= MIN_LINES;
    return file.document().sections().stream()
        .filter(
            section ->
                isProcedure.test(section) && section.descendants().stream().noneMatch(isProcedure))
        .map(section -> finding(section, file));
  }

  private static Finding finding(Section section, InstructionFile file) {
    String message = "{} is a procedure of {} lines that loads for every task.";
    Step move = new Step.Relocate(file.path(), section.span(), new Step.InSkill());
    return INFO.at(
            file,
            section,
            Quote.fill(message, section.title(), file.source().linesIn(section.span())))
        .withFix(Fix.choice("Move it to a skill", move));
  }
}
