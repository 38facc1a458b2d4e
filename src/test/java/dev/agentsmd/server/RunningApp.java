package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.text.MadeUp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Talks to a started App over HTTP, as GitHub would. */
final class RunningApp {
  static final String SECRET = "webhook " + MadeUp.random(8);

  /** A guard against hanging, and no measure of speed. */
  static final Duration HANG = Duration.ofMinutes(4);

  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private final int port;

  RunningApp(int port) {
    this.port = port;
  }

  static Map<String, String> withoutCredentials(FakeGitHub github, Path data) {
    return new HashMap<>(
        Map.of(
            "GITHUB_API_URL",
            github.url(),
            "HOST",
            "127.0.0.1",
            "PORT",
            "0",
            "AGENTSMD_DATA_DIR",
            data.toString()));
  }

  static Map<String, String> environment(FakeGitHub github, Path data) {
    Map<String, String> environment = withoutCredentials(github, data);
    environment.putAll(
        Map.of(
            "GITHUB_APP_ID",
            "7",
            "GITHUB_PRIVATE_KEY",
            FakeGitHub.pem(),
            "GITHUB_WEBHOOK_SECRET",
            SECRET));
    return environment;
  }

  /** A payload with the fields that every event has. */
  static String payload(Map<String, ?> fields) {
    Map<String, Object> all =
        new HashMap<>(
            Map.of(
                "installation",
                Map.of("id", 1),
                "repository",
                Map.of("id", 5, "full_name", FakeGitHub.NAME)));
    all.putAll(fields);
    return FakeGitHub.JSON.valueToTree(all).toString();
  }

  static String opened(int number, String head) {
    return payload(
        Map.of(
            "action",
            "opened",
            "pull_request",
            Map.of("number", number, "head", Map.of("sha", head))));
  }

  static String signature(String body) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(SECRET.getBytes(UTF_8), "HmacSHA256"));
      return "sha256=" + HexFormat.of().formatHex(mac.doFinal(body.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  int deliver(String event, String body) {
    return deliver(event, UUID.randomUUID().toString(), body, signature(body));
  }

  int deliver(String event, String id, String body, String signature) {
    HttpRequest.Builder request =
        request("/webhook")
            .header("X-GitHub-Event", event)
            .header("X-GitHub-Delivery", id)
            .POST(HttpRequest.BodyPublishers.ofString(body));
    return send(signature == null ? request : request.header("X-Hub-Signature-256", signature))
        .statusCode();
  }

  /** Announces a body and sends none of it. Returns once the App has begun to read it. */
  Socket beginDelivery(int length) throws IOException {
    Socket socket = announce(length, "Expect: 100-continue");
    assertThat(statusFrom(socket)).isEqualTo(100);
    return socket;
  }

  /** An unsigned delivery, from a client that looks for no answer until it has sent everything. */
  int sendWholeThenListen(String body) throws IOException {
    byte[] bytes = body.getBytes(UTF_8);
    try (Socket socket = announce(bytes.length, "Connection: close")) {
      socket.getOutputStream().write(bytes);
      return statusFrom(socket);
    }
  }

  private Socket announce(int length, String header) throws IOException {
    Socket socket = new Socket(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port);
    String head =
        String.join(
            "\r\n",
            "POST /webhook HTTP/1.1",
            "Host: 127.0.0.1",
            "Content-Length: " + length,
            header,
            "\r\n");
    socket.getOutputStream().write(head.getBytes(UTF_8));
    return socket;
  }

  private static int statusFrom(Socket socket) throws IOException {
    String line =
        new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    return Integer.parseInt(line.split(" ")[1]);
  }

  HttpResponse<String> get(String path) {
    return send(request(path));
  }

  HttpResponse<String> postForm(String path, Map<String, String> fields) {
    String form =
        fields.entrySet().stream()
            .map(field -> field.getKey() + "=" + URLEncoder.encode(field.getValue(), UTF_8))
            .collect(joining("&"));
    return send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(form)));
  }

  private HttpRequest.Builder request(String path) {
    return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + path));
  }

  private static HttpResponse<String> send(HttpRequest.Builder request) {
    try {
      return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  static void await(String what, BooleanSupplier condition) {
    Instant limit = Instant.now().plus(HANG);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("waiting for " + what).isBefore(limit);
      LockSupport.parkNanos(Duration.ofMillis(15).toNanos());
    }
  }
}
