package dev.agentsmd.server;

import dev.agentsmd.github.GitHubApp;
import dev.agentsmd.github.Transport;
import dev.agentsmd.model.ModelSettings;
import dev.agentsmd.server.jobs.HostedModel;
import dev.agentsmd.server.jobs.Worker;
import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.server.queue.JobQueue;
import dev.agentsmd.server.queue.JobRunner;
import dev.agentsmd.server.queue.JobStore;
import dev.agentsmd.server.queue.MissedDeliveries;
import dev.agentsmd.server.queue.ModelTables;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.Optional;

/** The working part of the server, which exists once there are credentials. */
final class Service implements AutoCloseable {
  private final GitHubApp app;
  private final JobQueue queue;
  private final Webhook webhook;
  private final Housekeeping housekeeping;

  Service(
      Credentials credentials,
      Optional<ModelSettings> model,
      Database database,
      Transport transport,
      MeterRegistry metrics) {
    app =
        new GitHubApp(
            transport, credentials.github(), credentials.appId(), credentials.privateKey());
    JobStore store = new JobStore(database);
    ModelTables tables = new ModelTables(database);
    Worker worker =
        new Worker(
            app, store::add, model.map(settings -> new HostedModel(settings, tables, metrics)));
    queue =
        new JobQueue(
            database,
            store,
            new JobRunner(store, worker, JobRunner.BACK_OFF, metrics),
            model.isPresent() ? Job.MODEL_LANES : 0);
    webhook = new Webhook(credentials, queue::add);
    housekeeping =
        new Housekeeping(
            new Redelivery(app.deliveries(), new MissedDeliveries(database)), store, tables);
  }

  /** Call it once the port is open, since the deliveries that it asks for come at once. */
  void start() {
    queue.start();
    housekeeping.start();
    Thread advice = new Thread(() -> Subscriptions.check(app), "subscriptions");
    advice.setDaemon(true);
    advice.start();
  }

  Webhook webhook() {
    return webhook;
  }

  @Override
  public void close() {
    housekeeping.close();
    queue.close();
  }
}
