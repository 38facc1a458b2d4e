package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.stream.Stream;

/** Flags a long drawn listing of files that says little about them. */
final class DirectoryTree implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("directory-tree", Severity.NOTE, Question.TOKEN_VALUE);
  private static final int MIN_ENTRIES = 20;

  /** "# Test files" beside {@code tests/} tells nothing. */
  private static final int TELLING_WORDS = 4;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    return file.document().codeBlocks().stream()
        .filter(block -> block.lines().size() >= MIN_ENTRIES && DrawnTree.isDrawn(block))
        .filter(block -> saysLittle(DrawnTree.nodes(block)))
        .map(block -> finding(file, block, DrawnTree.nodes(block)));
  }

  private static boolean saysLittle(List<DrawnTree.Node> nodes) {
    long paths =
        nodes.stream()
            .map(node -> node.name().text())
            .filter(name -> !name.contains(" ") && (name.contains("/") || name.contains(".")))
            .count();
    long telling =
        nodes.stream().filter(node -> Words.split(node.remark()).size() >= TELLING_WORDS).count();
    return paths >= MIN_ENTRIES && 10 * telling <= 3L * nodes.size();
  }

  private static Finding finding(
      InstructionFile file, CodeBlock block, List<DrawnTree.Node> nodes) {
    Section section = block.section();
    boolean fillsItsSection =
        section.level() > 1
            && file.source().linesIn(section.span()) <= file.source().linesIn(block.span()) + 6;
    String message =
        "This tree lists {} entries and says little about them. An agent can list files itself.";
    Finding finding =
        INFO.at(file, block.span(), Quote.fill(message, nodes.size()))
            .withSubject(nodes.get(0).name().text());
    if (!fillsItsSection && !file.document().topLevelBlocks().contains(block.span())) {
      return finding;
    }
    Span moved = fillsItsSection ? section.span() : file.source().wholeLines(block.span());
    return finding.withFix(
        Fix.choice(
            "Move it to a document", new Step.Relocate(file.path(), moved, new Step.InDocument())));
  }
}
