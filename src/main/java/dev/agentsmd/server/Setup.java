package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.agentsmd.github.Endpoints;
import dev.agentsmd.github.GitHubFault;
import dev.agentsmd.github.Registration;
import dev.agentsmd.github.Transport;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.yaml.snakeyaml.Yaml;

/**
 * Creates the App through GitHub's manifest flow. It works once, and only with the link that the
 * server printed.
 */
final class Setup {
  private static final Logger LOG = LoggerFactory.getLogger(Setup.class);
  private static final Pattern UNREACHABLE =
      Pattern.compile(
          "(?i)[^.]+|.*\\.(local|localhost|internal|lan|test)|(0|10|127|169\\.254|192\\.168|172\\.(1[6-9]|2\\d|3[01]))(\\.\\d+){2,3}");

  /** The form as it was sent to GitHub. */
  private record Attempt(String state, Endpoints github) {}

  private final Settings settings;
  private final Transport transport;
  private final Consumer<Credentials> onConfigured;
  private final String token = randomToken();
  private @Nullable Attempt attempt;
  private boolean done;

  Setup(Settings settings, Transport transport, boolean done, Consumer<Credentials> onConfigured) {
    this.settings = settings;
    this.transport = transport;
    this.done = done;
    this.onConfigured = onConfigured;
  }

  String link(int port) {
    return settings.publicUrl().orElse("http://localhost:" + port) + "/setup?token=" + token;
  }

  synchronized void showForm(Context context) {
    if (admits(context, token, context.queryParam("token"))) {
      String url = settings.publicUrl().orElse(ownAddress(context));
      form(
          context,
          Map.of(
              "name",
              "agentsmd-" + randomToken().substring(0, 6),
              "organisation",
              "",
              "url",
              url,
              "github",
              settings.github().web()),
          isReachable(url) ? "" : unreachable(url));
    }
  }

  /** Checks the form, and answers with the one that takes the manifest to GitHub. */
  synchronized void confirm(Context context) {
    if (!admits(context, token, context.formParam("token"))) {
      return;
    }
    Map<String, String> fields =
        Stream.of("name", "organisation", "url", "github")
            .collect(
                toMap(
                    name -> name,
                    name ->
                        requireNonNullElse(context.formParam(name), "")
                            .strip()
                            .replaceAll("/+$", "")));
    Function<String, String> field = name -> fields.getOrDefault(name, "");
    String url = field.apply("url");
    if (!Settings.isWebAddress(url)
        || !Settings.isWebAddress(field.apply("github"))
        || !field.apply("organisation").matches("[\\w-]{0,39}")
        || !field.apply("name").matches(".{1,34}")) {
      form(
          context.status(HttpStatus.BAD_REQUEST),
          fields,
          "Both addresses must start with http:// or https://, the name may have up to 34 characters, and the organisation is its login.");
      return;
    }
    Endpoints github =
        field.apply("github").equals(settings.github().web())
            ? settings.github()
            : Endpoints.ofWeb(field.apply("github"));
    attempt = new Attempt(randomToken(), github);
    String action =
        github.web()
            + (field.apply("organisation").isEmpty()
                ? ""
                : "/organizations/" + field.apply("organisation"))
            + "/settings/apps/new?state="
            + attempt.state();
    // The browser comes back the way it came, which works even where GitHub could not.
    String manifest =
        manifest(field.apply("name"), url, settings.publicUrl().orElse(ownAddress(context)));
    SetupPage.show(
        context,
        "confirm",
        Map.of(
            "action",
            action,
            "manifest",
            manifest,
            "webhook",
            url + "/webhook",
            "name",
            field.apply("name"),
            "notice",
            isReachable(url) ? "" : unreachable(url)));
  }

  synchronized void finish(Context context) {
    Attempt current = attempt;
    if (!admits(
            context, current == null ? randomToken() : current.state(), context.queryParam("state"))
        || current == null) {
      return;
    }
    try {
      Registration app =
          Registration.convert(
              transport, current.github(), requireNonNullElse(context.queryParam("code"), "none"));
      Credentials credentials =
          new Credentials(
              app.appId(),
              app.privateKey(),
              app.webhookSecret().isEmpty() ? randomToken() : app.webhookSecret(),
              current.github());
      new CredentialsFile(settings.dataFolder()).write(credentials);
      done = true;
      onConfigured.accept(credentials);
      String install = current.github().installPage(app.slug());
      SetupPage.show(
          context,
          "done",
          Map.of(
              "install",
              install,
              "notice",
              app.webhookSecret().isEmpty()
                  ? "GitHub set no webhook secret. Copy webhookSecret from credentials.json in the data folder into the App's settings."
                  : ""));
    } catch (GitHubFault | IOException e) {
      LOG.error("Setup failed: {}", e.getMessage());
      SetupPage.refuse(
          context,
          HttpStatus.BAD_GATEWAY,
          "The App's credentials could not be obtained and stored: "
              + e.getMessage()
              + ". Open the setup link again.");
    }
  }

  private boolean admits(Context context, String expected, @Nullable String given) {
    if (done) {
      SetupPage.refuse(context, HttpStatus.NOT_FOUND, "This server is set up already.");
    } else if (given == null
        || !MessageDigest.isEqual(expected.getBytes(UTF_8), given.getBytes(UTF_8))) {
      SetupPage.refuse(
          context, HttpStatus.FORBIDDEN, "Open the link that the server printed when it started.");
    } else {
      return true;
    }
    return false;
  }

  private void form(Context context, Map<String, String> fields, String notice) {
    Map<String, String> values = new HashMap<>(fields);
    values.putAll(Map.of("token", token, "notice", notice));
    SetupPage.show(context, "form", values);
  }

  private static String manifest(String name, String publicUrl, String returnUrl) {
    Map<String, Object> manifest =
        new LinkedHashMap<>(new Yaml().<Map<String, Object>>load(SetupPage.resource("app.yml")));
    manifest.putAll(
        Map.of(
            "name",
            name,
            "url",
            publicUrl,
            "hook_attributes",
            Map.of("url", publicUrl + "/webhook"),
            "redirect_url",
            returnUrl + "/setup/callback"));
    return new ObjectMapper().valueToTree(manifest).toString();
  }

  private static String ownAddress(Context context) {
    return ("https".equals(context.header("X-Forwarded-Proto")) ? "https" : context.scheme())
        + "://"
        + context.host();
  }

  private static boolean isReachable(String url) {
    return !UNREACHABLE.matcher(url.split("/")[2].replaceFirst(":\\d+$", "")).matches();
  }

  private static String unreachable(String url) {
    return "github.com cannot reach "
        + url
        + ", so no pull request would be reviewed. Give a public address, or a tunnel's for a first try.";
  }

  private static String randomToken() {
    byte[] bytes = new byte[24];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }
}
