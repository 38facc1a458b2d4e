package dev.agentsmd.cli;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.fix.steering.Adviser;
import dev.agentsmd.fix.steering.RelocationPlan.Part;
import dev.agentsmd.fix.steering.RelocationPlan.Target;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.text.Quote;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Puts the questions of {@code fix --interactive} to the person at the terminal. */
final class FixQuestions implements Adviser {
  private final Terminal terminal;

  FixQuestions(Terminal terminal) {
    if (!terminal.interactive()) {
      throw new BadInputException(
          "--interactive needs a terminal. Without one, use --keep, or `agentsmd plan` and --plan.");
    }
    this.terminal = terminal;
  }

  @Override
  public boolean accepts(List<Finding> alike) {
    Finding finding = alike.get(0);
    String question =
        Quote.codes(alike.stream().map(Finding::place).toList())
            + ": "
            + finding.message()
            + Quote.fill(" ({})\n", finding.rule())
            + finding.fix().orElseThrow().summary()
            + "?";
    return ask(question, List.of("yes", "no")).equals("yes");
  }

  @Override
  public Verdict judge(String from, Target to, List<Part> parts) {
    String lines =
        parts.stream()
            .flatMap(part -> part.lines().stream())
            .map(String::valueOf)
            .collect(joining(", "));
    String question =
        Quote.fill(
            "Move {} (lines " + lines + " of {}) to {}?", parts.get(0).heading(), from, to.path());
    return switch (ask(question, List.of("yes", "no", "keep for good"))) {
      case "yes" -> Verdict.MOVE;
      case "no" -> Verdict.LEAVE;
      default -> Verdict.KEEP;
    };
  }

  private String ask(String question, List<String> options) {
    return terminal.progress().hiddenDuring(() -> insist(question, options));
  }

  /** Asks until the answer is the start of an option. */
  private String insist(String question, List<String> options) {
    String hint =
        Stream.concat(options.stream(), Stream.of("quit"))
            .map(option -> "[" + option.charAt(0) + "]" + option.substring(1))
            .collect(joining(", ", "", ": "));
    terminal.err().println(Quote.plain(question));
    while (true) {
      terminal.err().print(hint);
      terminal.err().flush();
      String answer = readLine().strip().toLowerCase(Locale.ROOT);
      if (answer.isEmpty()) {
        continue;
      }
      if ("quit".startsWith(answer)) {
        throw stopped("Stopped");
      }
      Optional<String> chosen =
          options.stream().filter(option -> option.startsWith(answer)).findFirst();
      if (chosen.isPresent()) {
        return chosen.get();
      }
    }
  }

  private String readLine() {
    try {
      return Optional.ofNullable(terminal.in().readLine())
          .orElseThrow(() -> stopped("The input ended before the last answer"));
    } catch (IOException e) {
      throw stopped("The answer could not be read");
    }
  }

  private BadInputException stopped(String cause) {
    terminal.err().println();
    return new BadInputException(cause + ", so nothing was changed.");
  }
}
