package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Words;
import java.util.stream.Stream;

/** Flags an instruction file or an import with nothing in it. */
final class EmptyFile implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("empty-file", Severity.WARNING, Question.LOADING);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    String body = file.source().text(file.document().root().span()).strip();
    // A description can be all that a short rule or skill has to say.
    boolean saysItUpFront =
        file.document()
            .field("description")
            .filter(field -> field.text().length() > 80)
            .isPresent();
    boolean onlyATitle =
        body.startsWith("# ")
            && !body.contains("\n")
            && !body.contains("@")
            && Words.split(body).size() <= 4
            && file.kind() != Kind.IMPORTED;
    return (body.isEmpty() || onlyATitle) && !saysItUpFront
        ? Stream.of(
            INFO.on(
                file.path(),
                onlyATitle
                    ? "This file has nothing but a title."
                    : "This file has no instructions in it."))
        : Stream.empty();
  }
}
