package dev.agentsmd.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.agentsmd.text.MadeUp;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;

/** A model's host on loopback, in either dialect. */
public final class FakeModel implements AutoCloseable {
  public static final ObjectMapper JSON = new ObjectMapper();
  public static final String NOTHING = "{\"findings\": []}";

  public final String key = "key-" + MadeUp.random(12);
  public final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();

  /** By the words that tell one task from another. */
  private final Map<String, Function<JsonNode, MockResponse>> replies = new ConcurrentHashMap<>();

  private final MockWebServer server = new MockWebServer();

  /** What the model is asked. */
  public enum Task {
    FINDINGS("find the lines"),
    PLAN("over its line budget"),
    TRANSLATION("translate a linter"),
    AUDIT("advise the maintainer");

    final String words;

    Task(String words) {
      this.words = words;
    }
  }

  public FakeModel() {
    answer(Task.FINDINGS, NOTHING);
    answer(Task.PLAN, "{\"version\": 1, \"files\": []}");
    answer(Task.AUDIT, "{\"missing\": [], \"rules\": [], \"contradictions\": []}");
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            requests.add(request);
            return replies.entrySet().stream()
                .filter(reply -> request.getBody().utf8().contains(reply.getKey()))
                .findFirst()
                .orElseThrow()
                .getValue()
                .apply(bodyOf(request));
          }
        });
    try {
      server.start(InetAddress.getLoopbackAddress(), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Map<String, String> environment() {
    return new HashMap<>(
        Map.of(
            "AGENTSMD_MODEL_URL",
            "http://127.0.0.1:" + server.getPort() + "/v1",
            "AGENTSMD_MODEL_NAME",
            "pilot",
            "AGENTSMD_MODEL_KEY",
            key));
  }

  public void answer(Task task, String text) {
    reply(
        task,
        request -> request.has("system") ? anthropic(text, "end_turn") : openAi(text, "stop"));
  }

  public void reply(Task task, Function<JsonNode, MockResponse> reply) {
    replies.put(task.words, reply);
  }

  /** Answers with some claims. */
  public void find(Map<?, ?>... claims) {
    answer(Task.FINDINGS, JSON.valueToTree(Map.of("findings", List.of(claims))).toString());
  }

  public static Map<String, Object> claim(String rule, int line, String quote) {
    return new HashMap<>(
        Map.of(
            "rule",
            rule,
            "path",
            "AGENTS.md",
            "line",
            line,
            "quote",
            quote,
            "reason",
            "It says little."));
  }

  /** Puts each message between marks, and keeps its slots. */
  public void translateByMarking() {
    reply(
        Task.TRANSLATION,
        request -> {
          String data = request.at("/messages/1/content").asText();
          List<String> marked =
              parse(data.substring(data.indexOf('[')))
                  .valueStream()
                  .map(message -> "«" + message.asText() + "»")
                  .toList();
          return openAi(JSON.valueToTree(Map.of("messages", marked)).toString(), "stop");
        });
  }

  /** A plan that moves one section of AGENTS.md. */
  public void plan(String to, String heading, String lines) {
    answer(
        Task.PLAN,
        """
        {"version": 1, "files": [{"path": "AGENTS.md", "checksum": "", "destinations": [{"path": "%s", "title": "",
          "pointer": "When you dock a ferry", "sections": [{"heading": "%s", "lines": "%s"}]}]}]}"""
            .formatted(to, heading, lines));
  }

  public static MockResponse openAi(String text, String finish) {
    return openAi(Map.of("role", "assistant", "content", text), finish);
  }

  public static MockResponse openAi(Map<String, ?> message, String finish) {
    return json(
        Map.of(
            "id", "chatcmpl-1",
            "object", "chat.completion",
            "model", "pilot",
            "choices", List.of(Map.of("index", 0, "finish_reason", finish, "message", message)),
            "usage", Map.of("prompt_tokens", 1200, "completion_tokens", 34, "total_tokens", 1234)));
  }

  public static MockResponse anthropic(String text, String stop) {
    return json(
        Map.of(
            "id", "msg_1",
            "type", "message",
            "role", "assistant",
            "model", "pilot",
            "content", List.of(Map.of("type", "text", "text", text)),
            "stop_reason", stop,
            "usage", Map.of("input_tokens", 1200, "output_tokens", 34)));
  }

  private static MockResponse json(Object body) {
    return new MockResponse.Builder()
        .addHeader("Content-Type", "application/json")
        .body(JSON.valueToTree(body).toString())
        .build();
  }

  /** The repository's part of each request so far. */
  public List<String> data() {
    return requests.stream()
        .map(FakeModel::bodyOf)
        .map(body -> body.at("/messages/1/content").asText())
        .toList();
  }

  public static JsonNode bodyOf(RecordedRequest request) {
    return parse(request.getBody().utf8());
  }

  private static JsonNode parse(String json) {
    try {
      return JSON.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {
    server.close();
  }
}
