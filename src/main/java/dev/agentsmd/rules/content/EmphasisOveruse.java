package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a file that shouts so often that nothing stands out. */
final class EmphasisOveruse implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("emphasis-overuse", Severity.NOTE, Question.VERBOSITY);
  private static final List<String> SHOUTS =
      List.of(
          "IMPORTANT",
          "MUST",
          "NEVER",
          "ALWAYS",
          "CRITICAL",
          "MANDATORY",
          "REQUIRED",
          "FORBIDDEN",
          "DO NOT");
  private static final Pattern SHOUT =
      Pattern.compile("\\b(?:" + String.join("|", SHOUTS) + ")\\b");
  private static final int MIN_PASSAGES = 10;
  private static final int ONE_IN = 8;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    List<Passage> passages =
        file.document().passages().stream()
            .filter(passage -> passage.kind() != Passage.Kind.CELL)
            .toList();
    long shouting =
        passages.stream()
            .map(Passage::prose)
            .filter(
                prose -> SHOUTS.stream().anyMatch(prose::contains) && SHOUT.matcher(prose).find())
            .count();
    // Under RFC 2119 the capitals are terms, and no emphasis.
    boolean overused =
        shouting >= MIN_PASSAGES
            && ONE_IN * shouting >= passages.size()
            && !file.source().text().contains("2119");
    return overused
        ? Stream.of(
            INFO.on(
                file.path(),
                shouting
                    + " of this file's "
                    + passages.size()
                    + " items and paragraphs say IMPORTANT, MUST or the like, so none stands out."))
        : Stream.empty();
  }
}
