package dev.agentsmd.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.text.Quote;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * Where the team's model is, and what it may cost.
 *
 * @param key empty for a host that needs none
 * @param timeout for one request, from its start to the end of its answer
 * @param reviewTokens the most for one review or command
 * @param dailyTokens the most for one installation of the App in a day
 */
@API(status = INTERNAL)
public record ModelSettings(
    Dialect dialect,
    String url,
    String name,
    String key,
    Duration timeout,
    int reviewTokens,
    int dailyTokens) {
  /** The API that a host speaks. */
  public enum Dialect {
    OPENAI,
    ANTHROPIC
  }

  private static final String PREFIX = "AGENTSMD_MODEL_";

  /**
   * Empty if neither the model's address nor its name is set.
   *
   * @throws BadInputException for settings that are incomplete or malformed
   */
  public static Optional<ModelSettings> from(Map<String, String> environment) {
    UnaryOperator<String> variable = name -> environment.getOrDefault(PREFIX + name, "").strip();
    String url = variable.apply("URL");
    String name = variable.apply("NAME");
    if (url.isEmpty() && name.isEmpty()) {
      return Optional.empty();
    }
    if (url.isEmpty() || name.isEmpty()) {
      throw new BadInputException(
          "Set both AGENTSMD_MODEL_URL and AGENTSMD_MODEL_NAME, or neither.");
    }
    // The value is not repeated, since it may hold a password.
    if (!url.matches("https?://(?:[\\w.-]+|\\[[0-9a-fA-F:]+\\])(?::\\d{1,5})?(?:/[\\w./~-]*)?")) {
      throw new BadInputException(
          "AGENTSMD_MODEL_URL must look like https://models.example.com/v1.");
    }
    if (!variable.apply("KEY").matches("[!-~]*")) {
      throw new BadInputException(
          "AGENTSMD_MODEL_KEY holds a space or a character that no header can carry.");
    }
    return Optional.of(
        new ModelSettings(
            dialect(variable.apply("API")),
            url,
            name,
            variable.apply("KEY"),
            Duration.ofSeconds(number(variable, "TIMEOUT", 90)),
            number(variable, "REVIEW_TOKENS", 100_000),
            number(variable, "DAILY_TOKENS", 2_000_000)));
  }

  private static Dialect dialect(String name) {
    return switch (name) {
      case "", "openai" -> Dialect.OPENAI;
      case "anthropic" -> Dialect.ANTHROPIC;
      default ->
          throw new BadInputException(
              Quote.fill("AGENTSMD_MODEL_API must be `openai` or `anthropic`, not {}.", name));
    };
  }

  private static int number(UnaryOperator<String> variable, String name, int byDefault) {
    String value = variable.apply(name);
    if (!value.matches("([1-9]\\d{0,8})?")) {
      throw new BadInputException(
          PREFIX + name + Quote.fill(" must be a whole number above 0, not {}.", value));
    }
    return value.isEmpty() ? byDefault : Integer.parseInt(value);
  }

  /** Without the key. */
  @Override
  public String toString() {
    return "ModelSettings[" + name + "]";
  }
}
