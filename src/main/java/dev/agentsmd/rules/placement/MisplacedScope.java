package dev.agentsmd.rules.placement;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.EssentialText;
import dev.agentsmd.rules.analysis.FolderHint;
import dev.agentsmd.rules.analysis.SectionFolder;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Sorted;
import java.util.List;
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
        .flatMap(section -> in(section, file, workspace));
  }

  /** A sure finding about a part comes before a doubtful one about the whole. */
  private static Stream<Finding> in(Section section, InstructionFile file, Workspace workspace) {
    if (mustStay(section, file)) {
      return below(section, file, workspace);
    }
    Optional<String> sure = SectionFolder.of(section, file, workspace);
    if (sure.isPresent()) {
      return Stream.of(finding(section, sure.get(), file, /* isSure= */ true));
    }
    List<Finding> parts = below(section, file, workspace).toList();
    return FolderHint.of(section, file, workspace)
        .filter(folder -> parts.stream().noneMatch(Finding::hasSafeFix))
        .map(folder -> Stream.of(finding(section, folder, file, /* isSure= */ false)))
        .orElseGet(parts::stream);
  }

  private static boolean mustStay(Section section, InstructionFile file) {
    boolean isTitle = section.level() == 1 && file.document().root().children().size() == 1;
    return isTitle
        || isListOfChecks(section, file)
        || file.document().markers().protects(section.span());
  }

  private static long filledLines(Section section, InstructionFile file) {
    return file.source().text(section.span()).lines().filter(line -> !line.isBlank()).count();
  }

  private static Finding finding(
      Section section, String folder, InstructionFile file, boolean isSure) {
    return INFO.at(
            file,
            section,
            "The "
                + Quote.count(file.source().linesIn(section.span()), "line")
                + Quote.fill(
                    isSure
                        ? " under {} are about {} alone, yet load for every task."
                        : " under {} are mostly about {}, yet load for every task.",
                    section.title(),
                    folder + "/"))
        .withSeverity(isSure ? Severity.WARNING : Severity.NOTE)
        .withFix(
            new Fix(
                isSure,
                "Move the section to " + Quote.code(folder + "/"),
                List.of(
                    new Step.Relocate(file.path(), section.span(), new Step.InFolder(folder)))));
  }

  /** Verification commands belong on the first page, whichever folder they run in. */
  private static boolean isListOfChecks(Section section, InstructionFile file) {
    return 5
            * Sorted.within(Commands.in(file.document()), Command::span, section.span()).stream()
                .filter(EssentialText::isVerification)
                .count()
        >= filledLines(section, file);
  }
}
