package dev.agentsmd.github;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.io.IOException;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransportTest {
  private final MockWebServer server = new MockWebServer();
  private Transport transport = new Transport(new SimpleMeterRegistry(), Duration.ofMinutes(4));

  @BeforeEach
  void start() throws IOException {
    server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Api api() {
    return new Api(
        transport, new Endpoints("http://127.0.0.1:" + server.getPort()), () -> "token", () -> {});
  }

  private GitHubFault faultOf(MockResponse.Builder response) {
    server.enqueue(response.build());
    return Assertions.assertThrows(
        GitHubFault.class,
        () ->
            new RemoteRepository(api(), "a/b", new ObjectCache().of(1)).handle(1).comment("once"));
  }

  @Test
  void aStalledBodyEndsAtTheDeadlineAndTheWriteIsNotRepeated() {
    transport = new Transport(new SimpleMeterRegistry(), Duration.ofSeconds(2));
    MockResponse.Builder unfinished =
        new MockResponse.Builder().body("{").setHeader("Content-Length", 2);
    assertThat(faultOf(unfinished).reason()).isEqualTo(GitHubFault.Reason.PASSING);
    assertThat(server.getRequestCount()).isLessThanOrEqualTo(1);
  }

  @Test
  void aRateLimitSaysWhenToComeBackAndNeverSleeps() {
    assertThat(
            faultOf(
                    new MockResponse.Builder()
                        .code(403)
                        .addHeader("x-ratelimit-remaining", 0)
                        .addHeader("x-ratelimit-reset", 4_000_000_000L))
                .retryAt())
        .contains(Instant.ofEpochSecond(4_000_000_000L));
    Instant asked = Instant.now();
    assertThat(
            faultOf(new MockResponse.Builder().code(429).addHeader("retry-after", 600))
                .retryAt()
                .orElseThrow())
        .isAfterOrEqualTo(asked.plusSeconds(600));
  }

  @Test
  void onlyItsMessageTellsASecondaryLimitFromAMissingPermission() {
    assertThat(
            faultOf(
                    new MockResponse.Builder()
                        .code(403)
                        .body("{\"message\": \"You have exceeded a secondary rate limit\"}"))
                .reason())
        .isEqualTo(GitHubFault.Reason.RATE_LIMITED);
    assertThat(
            faultOf(
                    new MockResponse.Builder()
                        .code(403)
                        .body("{\"message\": \"Resource not accessible\"}"))
                .reason())
        .isEqualTo(GitHubFault.Reason.FORBIDDEN);
  }

  @Test
  void followsARenameButNotToAnotherHost() throws InterruptedException {
    server.enqueue(
        new MockResponse.Builder().code(307).addHeader("Location", "/repositories/5").build());
    server.enqueue(new MockResponse.Builder().body("{\"id\": 5}").build());
    assertThat(api().post("/repos/a/b", Map.of("a", 1)).path("id").asInt()).isEqualTo(5);
    assertThat(List.of(server.takeRequest(), server.takeRequest()))
        .allMatch(
            request ->
                request.getMethod().equals("POST")
                    && "agentsmd".equals(request.getHeaders().get("User-Agent")));
    assertThat(
            faultOf(
                new MockResponse.Builder()
                    .code(301)
                    .addHeader("Location", "http://localhost:" + server.getPort() + "/x")))
        .hasMessageContaining("301");
  }

  @ParameterizedTest
  @CsvSource({
    "https://github.com,https://api.github.com,https://api.github.com/graphql",
    "https://git.line.example,https://git.line.example/api/v3,https://git.line.example/api/graphql",
    "https://line.ghe.com,https://api.line.ghe.com,https://api.line.ghe.com/graphql"
  })
  void knowsTheAddressesOfEachSortOfGitHub(String web, String api, String graphql) {
    assertThat(Endpoints.ofWeb(web)).isEqualTo(new Endpoints(api + "/"));
    assertThat(List.of(new Endpoints(api).web(), new Endpoints(api).graphql()))
        .containsExactly(web, graphql);
  }
}
