package dev.agentsmd.cli;

import static dev.agentsmd.model.FakeModel.claim;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.model.FakeModel;
import dev.agentsmd.model.FakeModel.Task;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Both dialects, and each way in which a provider can fail. */
class ModelProviderTest extends ModelTestBase {
  @Test
  void speaksOpenAisDialect() {
    model.find(claim("vague-instruction", 3, "Think of the passengers"));
    JsonNode report = check();

    RecordedRequest request = model.requests.get(0);
    JsonNode body = FakeModel.bodyOf(request);
    assertThat(request.getMethod() + " " + request.getTarget())
        .isEqualTo("POST /v1/chat/completions");
    assertThat(request.getHeaders().get("Authorization")).isEqualTo("Bearer " + model.key);
    assertThat(body.path("model").asText()).isEqualTo("pilot");
    assertThat(body.path("messages").findValuesAsText("role")).containsExactly("system", "user");
    assertThat(body.path("max_completion_tokens").asInt()).isPositive();
    assertThat(body.has("tools")).isFalse();
    assertThat(byTheModel(report)).hasSize(1);
    assertThat(report.at("/notices/0").asText())
        .isEqualTo("The second opinion of `pilot` took 1,234 tokens.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/v1", ""})
  void speaksAnthropicsDialect(String version) {
    environment.put("AGENTSMD_MODEL_API", "anthropic");
    environment.compute("AGENTSMD_MODEL_URL", (name, url) -> url.replace("/v1", version));
    model.find(claim("vague-instruction", 3, "Think of the passengers"));
    JsonNode report = check();

    RecordedRequest request = model.requests.get(0);
    JsonNode body = FakeModel.bodyOf(request);
    assertThat(request.getMethod() + " " + request.getTarget()).isEqualTo("POST /v1/messages");
    assertThat(request.getHeaders().get("x-api-key")).isEqualTo(model.key);
    assertThat(request.getHeaders().get("anthropic-version")).isEqualTo("2023-06-01");
    assertThat(body.path("max_tokens").asInt()).isPositive();
    assertThat(body.path("system").toString()).doesNotContain("passengers");
    assertThat(body.path("messages").findValuesAsText("role")).containsExactly("user");
    assertThat(byTheModel(report)).hasSize(1);
    assertThat(report.at("/notices/0").asText()).contains("1,234 tokens");
  }

  static Stream<Arguments> faults() {
    String half = "{\"findings\": [{\"rule\": \"vague-";
    return Stream.concat(
        Stream.of("openai", "anthropic")
            .flatMap(
                api ->
                    Stream.of(
                        Arguments.of(api, status(429), "limiting requests"),
                        Arguments.of(api, status(401), "rejected the key"),
                        Arguments.of(api, status(529), "could not be reached, or failed"),
                        Arguments.of(
                            api,
                            new MockResponse.Builder().body("<html>").build(),
                            "could not be reached, or failed"))),
        Stream.of(
            Arguments.of(
                "openai",
                FakeModel.openAi(Map.of("role", "assistant", "refusal", "No."), "stop"),
                "declined"),
            Arguments.of("openai", FakeModel.openAi("", "content_filter"), "declined"),
            Arguments.of(
                "anthropic", FakeModel.anthropic("I would rather not.", "refusal"), "declined"),
            Arguments.of("openai", FakeModel.openAi(half, "length"), "cut off"),
            Arguments.of("anthropic", FakeModel.anthropic(half, "max_tokens"), "cut off"),
            Arguments.of("openai", FakeModel.openAi(half, "stop"), "not the JSON"),
            Arguments.of(
                "openai", FakeModel.openAi("{\"verdict\": \"approve\"}", "stop"), "not the JSON"),
            Arguments.of(
                "anthropic", FakeModel.anthropic("All is well.", "end_turn"), "not the JSON")));
  }

  private static MockResponse status(int code) {
    return new MockResponse.Builder()
        .code(code)
        .body("{\"error\": {\"message\": \"echo of the prompt\"}}")
        .build();
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultLeavesOurOwnFindingsAndOneLine(String api, MockResponse response, String cause) {
    environment.put("AGENTSMD_MODEL_API", api);
    model.reply(Task.FINDINGS, request -> response);
    assertStandsWith(cause);
    assertThat(model.requests).hasSize(1);
  }

  @Test
  void anAnswerThatNeverEndsTimesOut() {
    environment.put("AGENTSMD_MODEL_TIMEOUT", "1");
    model.reply(
        Task.FINDINGS,
        request ->
            FakeModel.openAi(FakeModel.NOTHING, "stop")
                .newBuilder()
                .throttleBody(1, 200, TimeUnit.MILLISECONDS)
                .build());
    assertStandsWith("did not answer in time");
  }

  @Test
  void asksNothingThatTheLimitCannotPayFor() {
    environment.put("AGENTSMD_MODEL_REVIEW_TOKENS", "500");
    assertStandsWith("token limit for one review");
    assertThat(model.requests).isEmpty();
  }

  private void assertStandsWith(String cause) {
    repo.write("AGENTS.md", GUIDE + "- See [the chart](chart.md).\n");
    Run run = run("check");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("dead-link");
    assertThat(run.out().lines().filter(line -> line.startsWith("notice")))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(run.out() + run.err()).doesNotContain(model.key, "echo of the prompt");
  }

  @Test
  void readsJsonInAFenceAfterThinking() {
    String findings =
        FakeModel.JSON
            .valueToTree(Map.of("findings", List.of(claim("vague-instruction", 3, "Think of"))))
            .toString();
    model.answer(Task.FINDINGS, "<think>So {maybe}.</think>\n```json\n" + findings + "\n```");
    assertThat(byTheModel(check())).hasSize(1);
  }

  @Test
  void asksNothingWithoutTheOption() {
    assertThat(Run.in(environment, false, "check", folder).exit()).isZero();
    assertThat(model.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "NAME,'',Set both",
    "URL,ftp://me:hunter@host,must look like",
    "API,gemini,must be `openai` or `anthropic`",
    "TIMEOUT,soon,whole number",
    "KEY,two words,holds a space"
  })
  void namesABadSetting(String name, String value, String cause) {
    environment.put("AGENTSMD_MODEL_" + name, value);
    run("check").failedWith(cause);
  }

  @Test
  void theOptionNeedsAModel() {
    Run.of("check", folder, "--model").failedWith("--model needs AGENTSMD_MODEL_URL");
  }
}
