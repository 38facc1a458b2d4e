package dev.agentsmd.rules;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.Set;
import java.util.stream.Stream;

/** A sentence and the file that it stands in. */
public record Statement(InstructionFile file, Sentence sentence) {
  /** A heading made only of these words narrows nothing. */
  private static final Words GENERAL =
      Words.of(
          """
          rules, rule, general, workflow, workflows, reminders, reminder, conventions
          convention, style, code, coding, notes, guidelines, guide, important, critical, key
          core, principles, standards, best, practices, development, project, instructions, and
          the, of, for, to, a, do, dont, donts, dos, not, never, always, must, mandatory
          constraints, boundaries, requirements, tips, gotchas, summary, checklist, quick
          reference, misc, other, more, additional, policy, tooling, tools, commands, setup
          git, commits, pull, requests, formatting, dependencies, overview, basics, repository
          agent, agents, changes, process, final""");

  public String place() {
    return Quote.code(file.path() + ":" + file.source().lineAt(sentence.span().start()));
  }

  /**
   * The words by which headings and lead-ins narrow the sentence. Empty if it holds for the whole
   * file.
   */
  public Set<String> scope() {
    Passage passage = sentence.passage();
    // A heading that only names what the sentence itself names adds no condition.
    Set<String> own = Words.split(sentence.text()).stream().map(Statement::stem).collect(toSet());
    Stream<String> titles =
        passage.section().trail().stream()
            .filter(section -> section.level() > 1 || file.document().root().children().size() > 1)
            .map(Section::title);
    return Stream.concat(
            passage.leads().stream()
                .filter(Statement::introduces)
                .map(lead -> lead.sentenceAt(lead.span().end()).text()),
            titles)
        .flatMap(text -> Words.split(text).stream())
        .filter(word -> !GENERAL.has(word) && !own.contains(stem(word)))
        .collect(toSet());
  }

  /** Whether the two can be about the same situation: one's scope lies within the other's. */
  public boolean sharesScopeWith(Statement other) {
    return scope().containsAll(other.scope()) || other.scope().containsAll(scope());
  }

  /** A paragraph may just happen to stand before a list. */
  private static boolean introduces(Passage lead) {
    return lead.kind() == Passage.Kind.ITEM
        || lead.prose().strip().endsWith(":")
        || lead.text().endsWith("**");
  }

  private static String stem(String word) {
    return word.substring(0, Math.min(4, word.length()));
  }
}
