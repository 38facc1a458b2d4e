package dev.agentsmd.rules;

import dev.agentsmd.document.Command;
import dev.agentsmd.document.Sentence;
import java.util.regex.Pattern;

/** Knows the text that every task needs, which no relocation may take out of sight. */
public final class Essentials {
  private static final Pattern PROHIBITION =
      Pattern.compile(
          "[^\\p{L}]{0,20}(?:[\\p{L} ]{1,20}:\\W{0,6})?"
              + "(?:(?i:you )?(?i:never|do not|don't|must not)\\b|禁止|严禁|不要|不得)");
  private static final Pattern SHOUTED = Pattern.compile("[\\W\\d_]{0,40}NEVER\\b");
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

  private Essentials() {}

  /** Whether a sentence opens with a prohibition. */
  public static boolean isProhibition(Sentence sentence) {
    return PROHIBITION.matcher(sentence.prose()).lookingAt();
  }

  /** Whether a line opens with NEVER in capitals, which is as strong as authors get. */
  public static boolean isShoutedProhibition(String line) {
    return SHOUTED.matcher(line).lookingAt();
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
