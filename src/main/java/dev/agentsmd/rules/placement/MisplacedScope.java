package dev.agentsmd.rules.placement;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Essentials;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.FolderFocus;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Sorted;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags a sizeable section of an always-loaded file that is wholly about one folder. */
final class MisplacedScope implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("misplaced-scope", Severity.WARNING, Question.SCOPE);
  private static final int MIN_LINES = 12;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public boolean needsWholeTree() {
    return true;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    return file.kind().isMain() && file.folder().isEmpty()
        ? below(file.document().root(), file, workspace)
        : Stream.empty();
  }

  private static Stream<Finding> below(Section parent, InstructionFile file, Workspace workspace) {
    return parent.children().stream()
        .filter(section -> filledLines(section, file) >= MIN_LINES)
        .flatMap(
            section ->
                soleFolderOf(section, file, workspace)
                    .map(folder -> Stream.of(finding(section, folder, file)))
                    .orElseGet(() -> below(section, file, workspace)));
  }

  private static Optional<String> soleFolderOf(
      Section section, InstructionFile file, Workspace workspace) {
    boolean isTitle = section.level() == 1 && file.document().root().children().size() == 1;
    if (isTitle
        || isListOfChecks(section, file)
        || file.document().markers().protects(section.span())) {
      return Optional.empty();
    }
    return FolderFocus.of(section, file, workspace);
  }

  private static long filledLines(Section section, InstructionFile file) {
    return file.source().text(section.span()).lines().filter(line -> !line.isBlank()).count();
  }

  private static Finding finding(Section section, String folder, InstructionFile file) {
    return INFO.at(
            file,
            section,
            "The "
                + Quote.count(file.source().linesIn(section.span()), "line")
                + Quote.fill(
                    " under {} are about {} alone, yet load for every task.",
                    section.title(),
                    folder + "/"))
        .withFix(
            Fix.safe(
                "Move the section to " + Quote.code(folder + "/"),
                new Step.Relocate(file.path(), section.span(), new Step.InFolder(folder))));
  }

  /** Verification commands belong on the first page, whichever folder they run in. */
  private static boolean isListOfChecks(Section section, InstructionFile file) {
    return 5
            * Sorted.within(Commands.in(file.document()), Command::span, section.span()).stream()
                .filter(Essentials::isVerification)
                .count()
        >= filledLines(section, file);
  }
}
