package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.agentsmd.github.Endpoints;
import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.Job;
import dev.agentsmd.server.queue.JobStore;
import dev.agentsmd.server.queue.MissedDeliveries;
import dev.agentsmd.server.queue.ModelTables;
import io.javalin.Javalin;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SqliteQueueTest extends QueueContract {
  @Override
  Optional<String> url() {
    return Optional.empty();
  }

  @Test
  void aFullDiskOrALostDatabaseAnswers503() {
    Webhook webhook =
        new Webhook(
            new Credentials("7", "", RunningApp.SECRET, new Endpoints("http://127.0.0.1:9")),
            store::add);
    Javalin http =
        Javalin.create(config -> config.routes.post("/webhook", webhook::receive))
            .start("127.0.0.1", 0);
    try {
      RunningApp app = new RunningApp(http.port());
      // SQLite reports a database that may not grow exactly as it does a full disk.
      database.query("PRAGMA max_page_count = 1", row -> row.getLong(1));
      List<Integer> answers =
          IntStream.rangeClosed(1, 60)
              .mapToObj(n -> app.deliver("pull_request", RunningApp.opened(n, "abc")))
              .toList();
      assertThat(answers).contains(503).isSubsetOf(202, 503);
      assertThat(store.count("waiting")).isEqualTo(Collections.frequency(answers, 202));
      database.close();
      assertThat(app.deliver("pull_request", RunningApp.opened(1, "abc"))).isEqualTo(503);
    } finally {
      http.stop();
    }
  }

  @Test
  void readsBothFormsOfAPostgresUrl() {
    assertThat(Database.postgres("postgres://app:p%40ss+w@db:5433/jobs?sslmode=require"))
        .extracting("jdbcUrl", "username", "password")
        .containsExactly("jdbc:postgresql://db:5433/jobs?sslmode=require", "app", "p@ss+w");
    assertThat(Database.postgres("jdbc:postgresql://db/jobs?user=app").getJdbcUrl())
        .isEqualTo("jdbc:postgresql://db/jobs?user=app");
    assertThatThrownBy(() -> Database.postgres("mysql://app:hidden@db"))
        .hasMessageContaining("postgres://")
        .hasMessageNotContaining("hidden");
  }

  private void dropTheModelsTables() {
    database.update("DROP TABLE model_answers");
    database.update("DROP TABLE model_usage");
    database.update("DELETE FROM flyway_schema_history WHERE version = '3'");
  }

  @Test
  void aDeliveryThatWasMissedInTheSecondFormatIsStillKnown() {
    dropTheModelsTables();
    new MissedDeliveries(database).add(new MissedDeliveries.Missed("old", 1, 1), Instant.now());
    try (Database upgraded = Database.open(url(), data)) {
      assertThat(new MissedDeliveries(upgraded).guids()).containsExactly("old");
      assertThat(new ModelTables(upgraded).get(List.of("a"))).isEmpty();
    }
  }

  @Test
  void aJobThatWaitedInTheFirstFormatIsStillThere() {
    dropTheModelsTables();
    database.update("DROP TABLE missed_deliveries");
    database.update("DROP TABLE delivery_log");
    database.update("DELETE FROM flyway_schema_history WHERE version <> '1'");
    Job waiting = job("old", 1, 1);
    store.add(waiting);
    try (Database upgraded = Database.open(url(), data)) {
      assertThat(new JobStore(upgraded).ready("1#1"))
          .extracting(JobStore.Waiting::job)
          .containsExactly(waiting);
      assertThat(new MissedDeliveries(upgraded).readUntil()).isEmpty();
    }
  }
}
