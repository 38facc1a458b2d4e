package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Flags an order that is made of nothing but praise words. */
final class VagueInstruction implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("vague-instruction", Severity.WARNING, Question.ACTIONABILITY);
  private static final Words PRAISE =
      Words.of(
          """
          clean, good, best, quality, maintainable, readable, elegant, robust, proper, properly
          appropriate, appropriately, careful, carefully, thorough, thoughtful, sensible
          efficient, performant, scalable, professional, excellent, great, nice, correctly
          right, well, common sense, smart, helpful, maintainability, readability, beautiful
          gracefully, thoroughly""");
  private static final Words EMPTY =
      Words.of(
          """
          write, follow, use, keep, make, ensure, be, do, produce, maintain, apply, strive, aim
          try, handle, adhere, code, codebase, practices, practice, standards, things, thing
          it, is, are, that, and, or, to, for, of, with, sure, high, highly, coding, industry
          software, engineering, job, work, judgment, judgement, common, sense, errors, error
          handling, easy, read, simple, clear, structured, organized, possible, as, everything
          implement, development, changes, principles, times, at, naming, names, test, tests
          performance, security, documented, format""");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Set<Passage> elaborated =
        file.document().blocks().stream().flatMap(block -> block.lead().stream()).collect(toSet());
    return Directives.in(file.document()).stream()
        .filter(
            directive ->
                isVague(directive)
                    && !elaborated.contains(directive.passage())
                    && isAllThatIsSaid(directive))
        .map(
            directive ->
                INFO.at(
                        file,
                        directive.span(),
                        Quote.code(directive.text())
                            + " gives an agent nothing to act on."
                            + " Name the check or the convention, or delete it.")
                    .withFix(WordingRule.deleting(file, directive.sentence())));
  }

  private static boolean isVague(Directive directive) {
    List<String> words =
        Stream.concat(Stream.of(directive.action()), directive.object().stream()).toList();
    return !directive.isProhibition()
        && directive.condition().isEmpty()
        && directive.sentence().codes().isEmpty()
        && directive.text().chars().noneMatch(c -> ":\"“[".indexOf(c) >= 0)
        && PRAISE.occurIn(words)
        && words.stream().allMatch(word -> PRAISE.has(word) || EMPTY.has(word));
  }

  /** A vague sentence often opens a paragraph that goes on to say what it means. */
  private static boolean isAllThatIsSaid(Directive directive) {
    return Words.split(directive.passage().text()).size() - Words.split(directive.text()).size()
        <= 2;
  }
}
