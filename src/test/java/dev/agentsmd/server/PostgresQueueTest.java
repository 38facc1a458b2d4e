package dev.agentsmd.server;

import java.util.Optional;

class PostgresQueueTest extends QueueContract {
  @Override
  Optional<String> url() {
    return Optional.of(Postgres.freshUrl());
  }
}
