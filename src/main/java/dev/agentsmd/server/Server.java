package dev.agentsmd.server;

import dev.agentsmd.github.Transport;
import dev.agentsmd.model.ModelSettings;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.JobStore;
import dev.agentsmd.server.setup.CredentialsFile;
import dev.agentsmd.server.setup.Setup;
import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The App's process: its routes, and the order in which its parts start and stop. */
public final class Server implements AutoCloseable {
  private final PrometheusMeterRegistry metrics =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
  private final Transport transport = new Transport(metrics);
  private final Database database;
  private final JobStore store;
  private final Optional<ModelSettings> model;
  private final Setup setup;
  private final Javalin http;
  private volatile @Nullable Service service;

  private Server(Settings settings, Optional<Credentials> credentials, Database database) {
    this.database = database;
    store = new JobStore(database);
    model = settings.model();
    service =
        credentials
            .map(found -> new Service(found, model, database, transport, metrics))
            .orElse(null);
    setup = new Setup(settings, transport, credentials.isPresent(), this::configure);
    Gauge.builder("agentsmd.queue.depth", () -> store.count("waiting")).register(metrics);
    Gauge.builder("agentsmd.queue.oldest", () -> store.oldestWait().toSeconds())
        .baseUnit("seconds")
        .register(metrics);
    Gauge.builder("agentsmd.jobs.given.up", () -> store.count("failed")).register(metrics);
    http = Javalin.create(this::addRoutes);
  }

  /** Returns once it is listening. The console gets what a person starting it must see. */
  public static Server start(Settings settings, Consumer<String> console) {
    CredentialsFile stored = new CredentialsFile(settings.dataFolder());
    Optional<Credentials> credentials = settings.credentials().or(stored::read);
    if (credentials.isEmpty()) {
      stored.requireWritable();
    }
    Database database = Database.open(settings.databaseUrl(), settings.dataFolder());
    try {
      Server server = new Server(settings, credentials, database);
      server.listen(settings);
      console.accept("agentsmd is listening on port " + server.port() + ".");
      if (credentials.isEmpty()) {
        console.accept(
            "It has no credentials yet. To create the GitHub App, open "
                + server.setup.link(server.port()));
      }
      return server;
    } catch (RuntimeException e) {
      database.close();
      throw e;
    }
  }

  private void listen(Settings settings) {
    try {
      http.start(settings.host(), settings.port());
    } catch (JavalinException e) {
      throw new BadInputException(
          "Cannot listen on "
              + settings.host()
              + ":"
              + settings.port()
              + ". Is the port in use? Set PORT or HOST.",
          e);
    }
    Optional.ofNullable(service).ifPresent(Service::start);
  }

  private void addRoutes(JavalinConfig config) {
    config.startup.showJavalinBanner = false;
    config.http.maxRequestSize = Webhook.MAX_BYTES;
    config
        .routes
        .post("/webhook", this::receive)
        .get("/healthz", context -> context.result("ok\n"))
        .get("/readyz", this::reportReadiness)
        .get(
            "/metrics",
            context -> context.contentType("text/plain; version=0.0.4").result(metrics.scrape()))
        .get("/setup", setup::showForm)
        .post("/setup", setup::confirm)
        .get("/setup/callback", setup::finish);
  }

  private void configure(Credentials credentials) {
    Service started = new Service(credentials, model, database, transport, metrics);
    service = started;
    started.start();
  }

  private void receive(Context context) {
    Optional.ofNullable(service)
        .ifPresentOrElse(
            working -> working.webhook().receive(context),
            () -> unavailable(context, "The App is not set up yet."));
  }

  private void reportReadiness(Context context) {
    try {
      store.oldestWait();
      if (service == null) {
        unavailable(context, "The App is not set up yet.");
      } else {
        context.result("ready\n");
      }
    } catch (Database.UnavailableException e) {
      unavailable(context, "The database is unavailable.");
    }
  }

  private static void unavailable(Context context, String reason) {
    context.status(HttpStatus.SERVICE_UNAVAILABLE).result(reason + "\n");
  }

  int port() {
    return http.port();
  }

  @Override
  public void close() {
    http.stop();
    Optional.ofNullable(service).ifPresent(Service::close);
    database.close();
  }
}
