package dev.agentsmd.rules.loading;

import static dev.agentsmd.rules.loading.InvalidFrontMatter.INFO;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds front matter that is not YAML, and judges whether its loader forgives that. */
final class YamlFaults {
  private static final Pattern YAML_LINE =
      Pattern.compile("[\\s#\\]}-]|[\\w-]{1,61} {0,8}:(\\s|$)|$");

  private YamlFaults() {}

  static Optional<Finding> in(InstructionFile file) {
    // Cursor and Windsurf write globs bare, which is not YAML. Quotes can stop them matching.
    if (file.kind() == Kind.CURSOR_RULE || file.kind() == Kind.WINDSURF_RULE) {
      return Optional.empty();
    }
    return file.document()
        .frontMatter()
        .flatMap(FrontMatter::yamlFault)
        .flatMap(fault -> ofFault(fault, file));
  }

  private static Optional<Finding> ofFault(FrontMatter.Fault fault, InstructionFile file) {
    Span line = file.source().line(fault.line());
    Optional<FrontMatter.Field> field =
        file.document().frontMatter().orElseThrow().fields().stream()
            .filter(each -> each.keySpan().start() <= line.start())
            .reduce((first, last) -> last);
    String key = field.map(FrontMatter.Field::key).orElse("---");
    // Claude Code's own documents write this key in a way that is not YAML.
    if (key.equals("argument-hint")) {
      return Optional.empty();
    }
    // Every loader forgives some bad YAML, and missing quotes are known to be among it.
    Optional<Fix> quotes =
        field.filter(YamlFaults::lacksOnlyQuotes).map(each -> quoting(file, each));
    // Of a subagent or a command, only a value that runs on is known to defeat the loader.
    boolean mayBeForgiven =
        quotes.isPresent()
            || (file.kind().isPrompt()
                && !hasLooseLines(file, file.document().frontMatter().orElseThrow()));
    return Optional.of(
        INFO.at(file, line, Quote.fill("The front matter is not valid YAML: {}.", fault.problem()))
            .withSubject(key)
            .withSeverity(mayBeForgiven ? Severity.NOTE : Severity.WARNING)
            .withFix(quotes));
  }

  /** Whether a line at the margin is neither a plain key nor a part of a list. */
  static boolean hasLooseLines(InstructionFile file, FrontMatter matter) {
    return file.source()
        .text(matter.span())
        .lines()
        .anyMatch(line -> !YAML_LINE.matcher(line).lookingAt());
  }

  /** A plain value of one line means the same in quotes. */
  private static boolean lacksOnlyQuotes(FrontMatter.Field field) {
    String value = field.written();
    return !value.isEmpty()
        && !value.contains("\n")
        && !value.contains(" #")
        && "\"'[{-".indexOf(value.charAt(0)) < 0
        && (value.contains(": ") || "*@`".indexOf(value.charAt(0)) >= 0);
  }

  private static Fix quoting(InstructionFile file, FrontMatter.Field field) {
    String escaped = field.written().replace("\\", "\\\\").replace("\"", "\\\"");
    return Fix.safe(
        "Put the value in quotes", Step.edit(file, field.valueSpan(), '"' + escaped + '"'));
  }
}
