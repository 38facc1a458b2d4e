package dev.agentsmd.server;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.github.Endpoints;
import dev.agentsmd.model.ModelSettings;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.text.Quote;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apiguardian.api.API;

/** The server's settings, from its environment. */
public record Settings(
    String host,
    int port,
    Optional<String> publicUrl,
    Path dataFolder,
    Optional<String> databaseUrl,
    Endpoints github,
    Optional<Credentials> credentials,
    @API(status = INTERNAL) Optional<ModelSettings> model) {
  /** Settings without a model. */
  public Settings(
      String host,
      int port,
      Optional<String> publicUrl,
      Path dataFolder,
      Optional<String> databaseUrl,
      Endpoints github,
      Optional<Credentials> credentials) {
    this(host, port, publicUrl, dataFolder, databaseUrl, github, credentials, Optional.empty());
  }

  public static Settings from(Map<String, String> environment) {
    Function<String, Optional<String>> variable =
        name -> Optional.ofNullable(environment.get(name)).filter(value -> !value.isBlank());
    String port = variable.apply("PORT").orElse("3000");
    if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > 65_535) {
      throw new BadInputException(
          Quote.fill("PORT must be a number from 0 to 65535, not {}.", port));
    }
    Optional<String> publicUrl = variable.apply("PUBLIC_URL").map(url -> url.replaceAll("/+$", ""));
    if (publicUrl.filter(url -> !isWebAddress(url)).isPresent()) {
      throw new BadInputException("PUBLIC_URL must look like https://agentsmd.example.com.");
    }
    Endpoints github = new Endpoints(variable.apply("GITHUB_API_URL").orElse(Endpoints.GITHUB_COM));
    return new Settings(
        variable.apply("HOST").orElse("0.0.0.0"),
        Integer.parseInt(port),
        publicUrl,
        Path.of(variable.apply("AGENTSMD_DATA_DIR").orElse("data")),
        variable.apply("DATABASE_URL"),
        github,
        credentials(variable, github),
        ModelSettings.from(environment));
  }

  @API(status = INTERNAL)
  public static boolean isWebAddress(String url) {
    return url.matches(
        "https?://(?:[A-Za-z0-9.-]+|\\[[0-9a-fA-F:]+\\])(?::\\d{1,5})?(?:/[\\w./~-]*)?");
  }

  private static Optional<Credentials> credentials(
      Function<String, Optional<String>> variable, Endpoints github) {
    Map<String, Optional<String>> parts = new LinkedHashMap<>();
    parts.put("GITHUB_APP_ID", variable.apply("GITHUB_APP_ID"));
    parts.put(
        "GITHUB_PRIVATE_KEY or GITHUB_PRIVATE_KEY_PATH",
        variable
            .apply("GITHUB_PRIVATE_KEY")
            .or(() -> variable.apply("GITHUB_PRIVATE_KEY_PATH").map(Settings::readKey)));
    parts.put("GITHUB_WEBHOOK_SECRET", variable.apply("GITHUB_WEBHOOK_SECRET"));
    List<String> values = parts.values().stream().flatMap(Optional::stream).toList();
    if (values.isEmpty()) {
      return Optional.empty();
    }
    if (values.size() < parts.size()) {
      throw new BadInputException(
          parts.entrySet().stream()
              .filter(part -> part.getValue().isEmpty())
              .map(Map.Entry::getKey)
              .collect(
                  joining(
                      " and ", "Set ", " too, or none of the App's credentials to use /setup.")));
    }
    return Optional.of(
        new Credentials(values.get(0).strip(), values.get(1), values.get(2), github));
  }

  private static String readKey(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException e) {
      throw new BadInputException("GITHUB_PRIVATE_KEY_PATH: cannot read " + path + ".", e);
    }
  }

  /** The database URL may hold a password. */
  @Override
  public String toString() {
    return "Settings";
  }
}
