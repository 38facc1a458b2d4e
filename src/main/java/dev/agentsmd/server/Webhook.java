package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.function.Consumer;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes deliveries. It answers 2xx only once the job is on disk. */
final class Webhook {
  static final int MAX_BYTES = 25 << 20;
  private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FORM_FIELD = "payload=";

  private final Credentials credentials;
  private final Consumer<Job> queue;

  Webhook(Credentials credentials, Consumer<Job> queue) {
    this.credentials = credentials;
    this.queue = queue;
  }

  void receive(Context context) {
    byte[] body = context.bodyAsBytes();
    if (!credentials.signed(body, context.header("X-Hub-Signature-256"))) {
      context.status(HttpStatus.UNAUTHORIZED).result("The signature is missing or wrong.\n");
      return;
    }
    String delivery = requireNonNullElse(context.header("X-GitHub-Delivery"), "");
    String event = context.header("X-GitHub-Event");
    try {
      if (event == null || !delivery.matches("[\\w.-]{1,80}")) {
        throw new Events.MalformedException(
            "X-GitHub-Event or X-GitHub-Delivery is missing or not valid.");
      }
      Optional<Job> job = Events.jobFor(event, delivery, parse(body));
      job.ifPresent(queue);
      context.status(job.isPresent() ? HttpStatus.ACCEPTED : HttpStatus.NO_CONTENT);
    } catch (Events.MalformedException e) {
      context.status(HttpStatus.BAD_REQUEST).result(e.getMessage() + "\n");
    } catch (Database.UnavailableException e) {
      LOG.error("delivery={} refused. {}", delivery, e.getMessage());
      context.status(HttpStatus.SERVICE_UNAVAILABLE).result("The job could not be stored.\n");
    }
  }

  /** A hook can be set to send its JSON as a form field. */
  private static JsonNode parse(byte[] body) throws Events.MalformedException {
    try {
      boolean isForm =
          new String(body, 0, Math.min(body.length, FORM_FIELD.length()), UTF_8).equals(FORM_FIELD);
      return isForm
          ? JSON.readTree(
              URLDecoder.decode(new String(body, UTF_8).substring(FORM_FIELD.length()), UTF_8))
          : JSON.readTree(body);
    } catch (IOException | IllegalArgumentException e) {
      throw new Events.MalformedException("The body is not JSON.");
    }
  }
}
