package dev.agentsmd.github;

import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The App's identity on GitHub, and the way into the repositories of its installations. */
public final class GitHubApp {
  private static final Duration TOKEN_MARGIN = Duration.ofMinutes(5);

  private static final int MAX_DELIVERIES = 50_000;
  private static final int MAX_ATTEMPTS = 5;

  private record Token(String value, Instant expiry) {
    @Override
    public String toString() {
      return "Token";
    }
  }

  private final Transport transport;
  private final Endpoints endpoints;
  private final Api asApp;
  private final Cache<Long, Token> tokens =
      Caffeine.newBuilder().expireAfterWrite(Duration.ofHours(1)).build();
  private final ObjectCache objects = new ObjectCache();

  public GitHubApp(Transport transport, Endpoints endpoints, String appId, String privateKey) {
    this.transport = transport;
    this.endpoints = endpoints;
    AppKey key = new AppKey(privateKey);
    asApp = new Api(transport, endpoints, () -> key.jwt(appId), () -> {});
  }

  /** Makes no call until something is asked of the repository. */
  public RemoteRepository repository(long installation, String fullName) {
    return new RemoteRepository(
        new Api(
            transport, endpoints, () -> token(installation), () -> tokens.invalidate(installation)),
        fullName,
        objects.of(installation));
  }

  /**
   * Has GitHub send again what never arrived, since it does not retry by itself. Gives how many it
   * asked for.
   */
  public int redeliverFailed(Instant since) {
    Map<String, List<JsonNode>> attempts =
        asApp
            .list("/app/hook/deliveries?per_page=100")
            .takeWhile(
                delivery ->
                    OffsetDateTime.parse(delivery.path("delivered_at").asText())
                        .toInstant()
                        .isAfter(since))
            .limit(MAX_DELIVERIES)
            .map(delivery -> ((ObjectNode) delivery).retain("id", "guid", "status_code"))
            .collect(
                groupingBy(
                    delivery -> delivery.path("guid").asText(),
                    LinkedHashMap::new,
                    Collectors.<JsonNode>toList()));
    List<Long> missed =
        attempts.values().stream()
            .filter(
                tries ->
                    tries.size() < MAX_ATTEMPTS && tries.stream().noneMatch(GitHubApp::wasJudged))
            .map(tries -> tries.get(0).path("id").asLong())
            .toList();
    for (long id : missed) {
      try {
        asApp.post("/app/hook/deliveries/" + id + "/attempts", Map.of());
      } catch (GitHubFault fault) {
        // One that has become too old must not keep the rest from being sent.
        if (fault.isWorthRetrying()) {
          throw fault;
        }
      }
    }
    return missed.size();
  }

  /** Whether the server took the delivery, or would refuse it again. */
  private static boolean wasJudged(JsonNode delivery) {
    int status = delivery.path("status_code").asInt();
    return status / 100 == 2 || status == 400 || status == 413;
  }

  private String token(long installation) {
    tokens
        .asMap()
        .computeIfPresent(
            installation,
            (id, token) ->
                token.expiry().isBefore(Instant.now().plus(TOKEN_MARGIN)) ? null : token);
    return tokens.get(installation, this::mint).value();
  }

  private Token mint(long installation) {
    try {
      JsonNode answer =
          asApp.post("/app/installations/" + installation + "/access_tokens", Map.of());
      return new Token(
          answer.path("token").asText(), Instant.parse(answer.path("expires_at").asText()));
    } catch (GitHubFault fault) {
      boolean gone =
          fault.reason() == GitHubFault.Reason.NOT_FOUND
              || fault.reason() == GitHubFault.Reason.FORBIDDEN;
      throw gone
          ? new GitHubFault(
              GitHubFault.Reason.UNINSTALLED, "The installation was removed or suspended")
          : fault;
    }
  }
}
