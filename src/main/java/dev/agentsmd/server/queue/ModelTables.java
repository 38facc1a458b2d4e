package dev.agentsmd.server.queue;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.model.Memory;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** The model's sealed answers, and the tokens that it has cost. Replicas share both. */
@API(status = INTERNAL)
public final class ModelTables implements Memory.Store {
  private static final Duration KEEP = Duration.ofDays(30);

  /** Well below the number of parameters that either database takes in one statement. */
  private static final int ROWS_AT_ONCE = 250;

  private final Database database;

  public ModelTables(Database database) {
    this.database = database;
  }

  @Override
  public Map<String, String> get(Collection<String> ids) {
    Map<String, String> found = new HashMap<>();
    for (List<String> batch : batches(ids)) {
      database
          .query(
              "SELECT id, sealed FROM model_answers WHERE id IN (" + repeated("?", batch) + ")",
              row -> Map.entry(row.getString(1), row.getString(2)),
              batch.toArray())
          .forEach(row -> found.put(row.getKey(), row.getValue()));
    }
    return found;
  }

  @Override
  public void put(Map<String, String> values) {
    Instant now = Instant.now();
    for (List<Map.Entry<String, String>> batch : batches(values.entrySet())) {
      database.update(
          """
          INSERT INTO model_answers (id, sealed, stored_at) VALUES %s
          ON CONFLICT (id) DO UPDATE SET sealed = excluded.sealed, stored_at = excluded.stored_at"""
              .formatted(repeated("(?, ?, ?)", batch)),
          batch.stream()
              .flatMap(row -> Stream.<Object>of(row.getKey(), row.getValue(), now))
              .toArray());
    }
  }

  /** Adds to a day's tokens, unless that would take them past a limit. */
  public boolean spend(long installation, LocalDate day, int tokens, long limit) {
    return tokens <= limit
        && database.update(
                """
                INSERT INTO model_usage (installation, day, tokens) VALUES (?, ?, ?)
                ON CONFLICT (installation, day) DO UPDATE SET tokens = model_usage.tokens + excluded.tokens
                WHERE model_usage.tokens + excluded.tokens <= ?""",
                installation,
                day.toEpochDay(),
                tokens,
                limit)
            > 0;
  }

  public void prune(Instant now) {
    Instant oldest = now.minus(KEEP);
    database.update("DELETE FROM model_answers WHERE stored_at < ?", oldest);
    database.update(
        "DELETE FROM model_usage WHERE day < ?",
        LocalDate.ofInstant(oldest, ZoneOffset.UTC).toEpochDay());
  }

  private static <T> List<List<T>> batches(Collection<T> items) {
    List<T> all = List.copyOf(items);
    return IntStream.iterate(0, from -> from < all.size(), from -> from + ROWS_AT_ONCE)
        .mapToObj(from -> all.subList(from, Math.min(all.size(), from + ROWS_AT_ONCE)))
        .toList();
  }

  private static String repeated(String placeholder, List<?> batch) {
    return String.join(", ", Collections.nCopies(batch.size(), placeholder));
  }
}
