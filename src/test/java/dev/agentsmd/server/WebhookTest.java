package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WebhookTest extends AppTestBase {
  @Test
  void aBadSignatureStoresNothing() {
    String body = RunningApp.opened(1, "abc");
    assertThat(app.deliver("pull_request", "d1", body, null)).isEqualTo(401);
    assertThat(app.deliver("pull_request", "d1", body + " ", RunningApp.signature(body)))
        .isEqualTo(401);
    assertThat(jobs("waiting") + jobs("done") + jobs("failed")).isZero();
  }

  @Test
  void aSignedButMalformedBodyIsABadRequest() {
    assertThat(List.of("{", "[]", "", "{}", "{\"action\":\"opened\"}"))
        .allSatisfy(body -> assertThat(app.deliver("pull_request", body)).as(body).isEqualTo(400));
  }

  @Test
  void anEventThatWeDoNotUseMakesNoJob() {
    assertThat(app.deliver("ping", "{}")).isEqualTo(204);
    assertThat(app.deliver("pull_request", RunningApp.payload(Map.of("action", "labeled"))))
        .isEqualTo(204);
    assertThat(jobs("waiting") + jobs("done")).isZero();
  }

  @Test
  void aRepeatedDeliveryIsOneJobInEitherEncoding() {
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    String json = RunningApp.opened(pull.number, repository.head(pull));
    for (String body : List.of("payload=" + URLEncoder.encode(json, UTF_8), json)) {
      assertThat(app.deliver("pull_request", "same", body, RunningApp.signature(body)))
          .isEqualTo(202);
      settle();
    }
    assertThat(jobs("done")).isEqualTo(1);
    assertThat(github.count("GET /pulls/1/files")).isEqualTo(1);
  }

  @Test
  void takesALargeBodyAndRefusesOneOverTheLimit() throws IOException {
    assertThat(app.deliver("ping", "{}" + " ".repeat(2 << 20))).isEqualTo(204);
    assertThat(app.sendWholeThenListen("{}" + " ".repeat(Webhook.MAX_BYTES))).isEqualTo(413);
  }

  @Test
  @SuppressWarnings("try") // The two senders only take up the room.
  void aLargeBodyThatFindsNoRoomIsToldSoAndHoldsUpNoOrdinaryOne() throws IOException {
    String large = "{}" + " ".repeat(Webhook.MAX_BYTES - 2);
    try (Socket first = app.beginDelivery(large.length());
        Socket second = app.beginDelivery(large.length())) {
      assertThat(app.deliver("ping", "{}")).isEqualTo(204);
      assertThat(app.sendWholeThenListen(large)).isEqualTo(503);
    }
    RunningApp.await("room for it", () -> app.deliver("ping", large) == 204);
  }
}
