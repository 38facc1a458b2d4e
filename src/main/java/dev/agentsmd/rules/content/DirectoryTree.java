package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.FileListing;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Quote;
import java.util.stream.Stream;

/** Flags a listing of files that says little more than their names. */
final class DirectoryTree implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("directory-tree", Severity.NOTE, Question.TOKEN_VALUE);
  private static final String MESSAGE =
      "This lists {} entries and says little more than their names. An agent can list files itself.";

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return FileListing.in(file, workspace.tree()).stream()
        .filter(FileListing::saysLittle)
        .map(
            listing ->
                INFO.at(file, listing.span(), Quote.fill(MESSAGE, listing.lines().size()))
                    .withSubject(listing.lines().get(0).name())
                    .withFix(LineRemoval.moving(file, listing.span())));
  }
}
