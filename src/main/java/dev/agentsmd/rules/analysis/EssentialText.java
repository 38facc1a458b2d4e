package dev.agentsmd.rules.analysis;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.document.Command;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Knows the text that every task needs, which no relocation may take out of sight. */
@API(status = INTERNAL)
public final class EssentialText {
  private static final WordList OPENING = new WordList("prohibition-opening");
  private static final WordList CLOSING = new WordList("prohibition-closing");
  private static final WordList SHOUTED = new WordList("prohibition-shouted");
  private static final Pattern MARKS = Pattern.compile("\\P{L}{0,20}");
  private static final Pattern LABEL =
      Pattern.compile("\\P{L}{0,20}[\\p{L} ]{1,20}[:：][^\\p{L}\\d]{0,6}");
  private static final Pattern CAPITALS = Pattern.compile("\\P{L}{0,40}(\\p{Lu}{1,20})\\b");
  private static final Pattern CHECK =
      Pattern.compile(
          "(?i)(?:^|[\\s:/_-])(?:tests?|pytest|rspec|vitest|jest|lint|clippy|ruff|mypy"
              + "|eslint|typecheck|type-check|tsc|check|verify|validate|vet|fmt|format|precommit"
              + "|pre-commit|ci)(?:$|[\\s:._-])");
  private static final Pattern RUNNER =
      Pattern.compile(
          "npm|npx|pnpm|yarn|bun|bunx|deno|make|just|task|mise|cargo|go|uv|uvx|poetry|pdm"
              + "|hatch|tox|nox|pytest|ruff|mypy|python3?|mvn|gradle|dotnet|composer|php|bundle"
              + "|rake|mix|swift|flutter|dart|bazel|bash|sh|pre-commit|golangci-lint|turbo|nx"
              + "|ctest|\\./.*|(?:vendor/)?bin/.*|scripts/.*");

  private EssentialText() {}

  /** Whether a sentence opens with a prohibition, or closes with one where the verb is last. */
  public static boolean isProhibition(Sentence sentence) {
    String prose = sentence.prose();
    Vocabulary vocabulary = sentence.passage().vocabulary();
    return Stream.of(MARKS, LABEL)
            .map(lead -> lead.matcher(prose))
            .anyMatch(
                lead ->
                    lead.lookingAt() && OPENING.in(vocabulary).opens(prose.substring(lead.end())))
        || CLOSING.in(vocabulary).closes(upToTheLastLetter(prose));
  }

  private static String upToTheLastLetter(String prose) {
    int end = prose.length();
    while (end > 0 && !Character.isLetter(prose.charAt(end - 1))) {
      end--;
    }
    return prose.substring(0, end);
  }

  /** Whether a line opens with NEVER in capitals, which is as strong as authors get. */
  public static boolean isShoutedProhibition(String line, Vocabulary vocabulary) {
    Matcher word = CAPITALS.matcher(line);
    return word.lookingAt() && SHOUTED.in(vocabulary).occurIn(word.group(1));
  }

  /** Whether a command runs a known build tool or a script of the repository. */
  public static boolean isRunnable(Command command) {
    return RUNNER.matcher(command.program()).matches();
  }

  /** Whether a command tests, lints or checks. */
  public static boolean isVerification(Command command) {
    return isRunnable(command)
        && CHECK.matcher(command.text()).find()
        && !command.text().matches(".* (install|add|sync)\\b.*|npm ci.*");
  }

  /** Whether a verification command runs tests. */
  public static boolean isTest(Command command) {
    return command.text().matches("(?i).*(test|spec|verify).*");
  }
}
