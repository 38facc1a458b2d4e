package dev.agentsmd.rules.loading;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags a file that is not UTF-8 text. */
final class BadEncoding implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("bad-encoding", Severity.WARNING, Question.LOADING);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    Stream<Finding> binary =
        workspace.instructions().unreadable().stream()
            .filter(
                path ->
                    workspace.snapshot().read(path).filter(blob -> !blob.isTooLarge()).isPresent())
            .map(path -> INFO.on(path, "This file is binary, so it was not checked."));
    return Stream.concat(
        binary,
        workspace.files().stream()
            .filter(file -> !file.source().charset().equals(UTF_8))
            .map(file -> finding(file)));
  }

  private static Finding finding(InstructionFile file) {
    String text = file.source().text();
    if (file.source().charset().name().startsWith("UTF-16")) {
      return INFO.on(file.path(), "This file is saved as UTF-16.").withFix(converting(file));
    }
    // Western text has a few accents among plain letters. Runs of them are another encoding, or
    // UTF-8 with a stray byte.
    boolean looksWestern =
        !Pattern.compile("[^\\x00-\\x7F]{3}|[ÃÂ][^\\x00-\\x7F]|\uFFFD").matcher(text).find();
    return INFO.on(
            file.path(),
            "This file is not UTF-8." + (looksWestern ? " It reads as Windows-1252." : ""))
        .withFix(looksWestern ? Optional.of(converting(file)) : Optional.empty());
  }

  private static Fix converting(InstructionFile file) {
    return Fix.safe("Convert to UTF-8", new Step.Reencode(file.path()));
  }
}
