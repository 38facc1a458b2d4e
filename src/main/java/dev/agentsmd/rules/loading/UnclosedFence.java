package dev.agentsmd.rules.loading;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Token;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Flags a code fence that swallows the prose after it. */
final class UnclosedFence implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("unclosed-fence", Severity.WARNING, Question.LOADING);
  private static final Pattern HEADING = Pattern.compile("#{2,6} \\S.*");
  private static final Pattern PROSE =
      Pattern.compile(
          "(?:[-*] |\\d\\. )?(?:\\*\\*)?\\p{Lu}\\p{L}*(?:\\*\\*)?,?(?: [^\\s=;{}]{1,30}){3,200}[.:]");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  /** After one such fence every later one is off by one, so only the first is reported. */
  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    List<CodeBlock> fenced =
        file.document().codeBlocks().stream().filter(block -> !block.fence().isEmpty()).toList();
    return IntStream.range(0, fenced.size())
        .filter(index -> swallowed(fenced.get(index)).isPresent())
        .limit(1)
        .mapToObj(
            index -> {
              CodeBlock block = fenced.get(index);
              int line = file.source().lineAt(swallowed(block).orElseThrow().span().start());
              Optional<CodeBlock> cause =
                  fenced.subList(Math.max(0, index - 1), index).stream()
                      .filter(earlier -> block.language().isEmpty() && innerOpening(earlier) >= 0)
                      .findFirst();
              return cause
                  .map(
                      outer ->
                          at(
                              file,
                              outer,
                              "This fence holds another of the same length, which closes it early. The prose at line "
                                  + line
                                  + " then reads as code. Make the outer one longer."))
                  .orElseGet(
                      () ->
                          at(
                              file,
                              block,
                              "This fence is not closed, so the prose from line "
                                  + line
                                  + " on reads as code."));
            });
  }

  private static Finding at(InstructionFile file, CodeBlock block, String message) {
    return INFO.at(file, file.source().line(file.source().lineAt(block.span().start())), message);
  }

  /**
   * The first line of prose in a block that runs to the end, or into what was meant to open the
   * next one.
   */
  private static Optional<Token> swallowed(CodeBlock block) {
    int inner = innerOpening(block);
    boolean showsMarkdown = block.language().matches("markdown|mdx?|mdc|text|txt|xml|yaml");
    if (block.closed() && (inner < 0 || showsMarkdown)) {
      return Optional.empty();
    }
    List<Token> lines = block.lines().subList(0, block.closed() ? inner : block.lines().size());
    // A bare block that holds an opening fence may be a sample of Markdown, unless it starts as the
    // rest of a page would.
    return IntStream.range(0, lines.size())
        .filter(
            index -> {
              Token line = lines.get(index);
              int previousEnd =
                  index == 0
                      ? block.span().start() + block.fence().length() + block.language().length()
                      : lines.get(index - 1).span().end();
              boolean afterBlank =
                  line.span().start() - previousEnd > 1
                      || (index > 0 && lines.get(index - 1).text().isBlank());
              return afterBlank
                  && (index == 0 || !block.closed() || !block.language().isEmpty())
                  && (HEADING.matcher(line.text()).matches()
                      || PROSE.matcher(line.text()).matches());
            })
        .mapToObj(lines::get)
        .findFirst();
  }

  private static int innerOpening(CodeBlock block) {
    return IntStream.range(0, block.lines().size())
        .filter(
            index ->
                block
                    .lines()
                    .get(index)
                    .text()
                    .strip()
                    .matches(block.fence() + "[A-Za-z][\\w+#-]*"))
        .findFirst()
        .orElse(-1);
  }
}
