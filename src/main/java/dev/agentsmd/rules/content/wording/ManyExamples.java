package dev.agentsmd.rules.content.wording;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.CodeBlock;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.text.Phrases;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds a point that is made again and again by example. */
@API(status = INTERNAL)
public final class ManyExamples {
  private static final int MIN_EXAMPLES = 4;
  private static final int KEPT = 2;
  private static final int MIN_WORDS = 4;
  private static final int MAX_LINE_LENGTH = 300;

  /** The value of an option, or the folder that a command is run in. */
  private static final Pattern ARGUMENT =
      Pattern.compile("((?:^cd|\\s--?[a-zA-Z][\\w-]*+)[ =])[^\\s-]\\S*+");

  private ManyExamples() {}

  public static Stream<Finding> in(InstructionFile file, RuleInfo info) {
    return Stream.concat(
        labelled(file, info),
        file.document().codeBlocks().stream()
            .filter(CodeBlock::isShell)
            .flatMap(block -> variations(block, file, info)));
  }

  private static Stream<Finding> labelled(InstructionFile file, RuleInfo info) {

    Map<Section, Long> examples =
        file.document().codeBlocks().stream()
            .filter(ManyExamples::isCalledAnExample)
            .collect(groupingBy(CodeBlock::section, LinkedHashMap::new, counting()));
    String message = "This section gives {} examples. One or two carry the point.";
    return examples.entrySet().stream()
        .filter(section -> section.getValue() >= MIN_EXAMPLES && section.getKey().level() > 0)
        .map(section -> info.at(file, section.getKey(), Quote.fill(message, section.getValue())));
  }

  private static boolean isCalledAnExample(CodeBlock block) {
    Words label = block.vocabulary().words("verbose-example");
    return block.vocabulary().words("verbose-examples").occurIn(block.section().title())
        || block.lead().filter(lead -> Phrases.fill(label, lead.prose())).isPresent();
  }

  /** Commands in a row that differ in nothing but their arguments. */
  private static Stream<Finding> variations(CodeBlock block, InstructionFile file, RuleInfo info) {
    List<Token> commands =
        block.lines().stream()
            .filter(line -> !line.text().isBlank() && !line.text().strip().startsWith("#"))
            .toList();
    List<String> shapes = commands.stream().map(ManyExamples::shapeOf).toList();
    List<Finding> findings = new ArrayList<>();
    int from = 0;
    for (int at = 1; at <= commands.size(); at++) {
      if (at == commands.size() || !shapes.get(at).equals(shapes.get(from))) {
        if (at - from >= MIN_EXAMPLES && !shapes.get(from).isEmpty()) {
          findings.add(finding(commands.subList(from, at), file, info));
        }
        from = at;
      }
    }
    return findings.stream();
  }

  /**
   * The command without its arguments, or nothing if it has none, is short or has its own remark.
   */
  private static String shapeOf(Token line) {
    String command = line.text().strip();
    if (command.length() > MAX_LINE_LENGTH
        || command.endsWith("\\")
        || command.contains(" #")
        || command.split(" +", -1).length < MIN_WORDS) {
      return "";
    }
    String shape = ARGUMENT.matcher(command).replaceAll("$1");
    return shape.equals(command) ? "" : shape;
  }

  private static Finding finding(List<Token> commands, InstructionFile file, RuleInfo info) {
    int end = commands.get(commands.size() - 1).span().end();
    Span surplus = new Span(commands.get(KEPT - 1).span().end(), end);
    String message = "These {} commands differ only in an argument. One or two carry the point.";
    return info.at(
            file,
            new Span(commands.get(0).span().start(), end),
            Quote.fill(message, commands.size()))
        .withFix(Fix.choice("Keep the first two", Step.edit(file, surplus, "")));
  }
}
