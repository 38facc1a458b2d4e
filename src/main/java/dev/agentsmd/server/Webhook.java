package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.Job;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.net.URLDecoder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Takes deliveries. It answers 2xx only once the job is on disk. */
final class Webhook {
  static final int MAX_BYTES = 25 << 20;
  private static final int ORDINARY_BYTES = 256 << 10;
  private static final Duration PATIENCE = Duration.ofSeconds(5);
  private static final Logger LOG = LoggerFactory.getLogger(Webhook.class);
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String FORM_FIELD = "payload=";

  private final Credentials credentials;
  private final Consumer<Job> queue;
  private final Semaphore largeBodies = new Semaphore(2, true);

  Webhook(Credentials credentials, Consumer<Job> queue) {
    this.credentials = credentials;
    this.queue = queue;
  }

  /** Anyone can send a large body, so only a few are held at a time. */
  void receive(Context context) {
    if (context.contentLength() >= 0 && context.contentLength() <= ORDINARY_BYTES) {
      take(context);
    } else if (admitsALargeBody()) {
      try {
        take(context);
      } finally {
        largeBodies.release();
      }
    } else {
      discardBody(context);
      context.status(HttpStatus.SERVICE_UNAVAILABLE).result("Too many large bodies at once.\n");
    }
  }

  private boolean admitsALargeBody() {
    try {
      return largeBodies.tryAcquire(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  /** Answered while it is still writing, the sender would see only a broken connection. */
  private static void discardBody(Context context) {
    try {
      IOUtils.skip(context.bodyInputStream(), MAX_BYTES);
    } catch (IOException e) {
      LOG.debug("The sender of a refused body has gone");
    }
  }

  private void take(Context context) {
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
      List<Job> jobs = Events.jobsFor(event, delivery, parse(body));
      jobs.forEach(queue);
      context.status(jobs.isEmpty() ? HttpStatus.NO_CONTENT : HttpStatus.ACCEPTED);
    } catch (Events.MalformedException e) {
      context.status(HttpStatus.BAD_REQUEST).result(e.getMessage() + "\n");
    } catch (Database.UnavailableException e) {
      LOG.error("delivery={} refused. {}", delivery, e.getMessage());
      context.status(HttpStatus.SERVICE_UNAVAILABLE).result("The job could not be stored.\n");
    }
  }

  /** Gives only the fields that are wanted: a tree of all of 25 MB could fill the heap. */
  private static JsonNode parse(byte[] body) throws Events.MalformedException {
    try (JsonParser parser = JSON.createParser(json(body))) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new Events.MalformedException("The body is not a JSON object.");
      }
      ObjectNode payload = JSON.createObjectNode();
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        if (Events.reads(name, body.length > ORDINARY_BYTES)) {
          payload.set(name, parser.<JsonNode>readValueAsTree());
        } else {
          parser.skipChildren();
        }
      }
      return payload;
    } catch (IOException | IllegalArgumentException e) {
      throw new Events.MalformedException("The body is not JSON.");
    }
  }

  /** A hook can be set to send its JSON as a form field. */
  private static byte[] json(byte[] body) {
    String start = new String(body, 0, Math.min(body.length, FORM_FIELD.length()), UTF_8);
    return start.equals(FORM_FIELD)
        ? URLDecoder.decode(new String(body, UTF_8).substring(start.length()), UTF_8)
            .getBytes(UTF_8)
        : body;
  }
}
