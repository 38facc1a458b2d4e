package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.DrawnTree;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Span;
import dev.agentsmd.document.Words;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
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
        .flatMap(
            block -> {
              List<DrawnTree.Node> nodes = DrawnTree.nodes(block);
              long paths =
                  nodes.stream()
                      .map(node -> node.name().text())
                      .filter(
                          name -> !name.contains(" ") && (name.contains("/") || name.contains(".")))
                      .count();
              long telling =
                  nodes.stream()
                      .filter(node -> Words.split(node.remark()).size() >= TELLING_WORDS)
                      .count();
              return paths < MIN_ENTRIES || 10 * telling > 3L * nodes.size()
                  ? Stream.empty()
                  : Stream.of(finding(file, block, nodes));
            });
  }

  private static Finding finding(
      InstructionFile file, CodeBlock block, List<DrawnTree.Node> nodes) {
    Section section = block.section();
    boolean fillsItsSection =
        section.level() > 1
            && file.source().linesIn(section.span()) <= file.source().linesIn(block.span()) + 6;
    Span lines = file.source().wholeLines(block.span());
    boolean canMove = fillsItsSection || file.document().topLevelBlocks().contains(block.span());
    return INFO.at(
            file,
            block.span(),
            "This tree lists "
                + nodes.size()
                + " entries and says little about them. An agent can list files itself.")
        .withSubject(nodes.get(0).name().text())
        .withFix(
            Optional.of(
                    Fix.choice(
                        "Move it to a document",
                        new Step.Relocate(
                            file.path(),
                            fillsItsSection ? section.span() : lines,
                            new Step.InDocument())))
                .filter(fix -> canMove));
  }
}
