package dev.agentsmd.server;

import dev.agentsmd.github.Transport;
import dev.agentsmd.repo.BadInputException;
import io.javalin.Javalin;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.function.Consumer;

/** The App's process. */
public final class Server implements AutoCloseable {
  private final Database database;
  private final Service service;
  private final Javalin http;

  private Server(Settings settings, Database database) {
    this.database = database;
    SimpleMeterRegistry metrics = new SimpleMeterRegistry();
    service =
        new Service(
            settings
                .credentials()
                .orElseThrow(
                    () ->
                        new BadInputException(
                            "Set GITHUB_APP_ID, GITHUB_PRIVATE_KEY_PATH and GITHUB_WEBHOOK_SECRET.")),
            database,
            new Transport(metrics),
            metrics);
    http =
        Javalin.create(
                config -> {
                  config.startup.showJavalinBanner = false;
                  config.http.maxRequestSize = Webhook.MAX_BYTES;
                  config
                      .routes
                      .post("/webhook", service.webhook()::receive)
                      .get("/healthz", context -> context.result("ok\n"));
                })
            .start(settings.host(), settings.port());
    service.start();
  }

  public static Server start(Settings settings, Consumer<String> console) {
    Server server =
        new Server(settings, Database.open(settings.databaseUrl(), settings.dataFolder()));
    console.accept("agentsmd is listening on port " + server.port() + ".");
    return server;
  }

  public int port() {
    return http.port();
  }

  @Override
  public void close() {
    http.stop();
    service.close();
    database.close();
  }
}
