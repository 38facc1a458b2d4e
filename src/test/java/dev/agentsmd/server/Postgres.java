package dev.agentsmd.server;

import java.util.UUID;
import org.junit.jupiter.api.Assumptions;

/**
 * Gives each test a schema of its own in the PostgreSQL that {@code AGENTSMD_TEST_POSTGRES} names.
 */
final class Postgres {
  private static final String URL = System.getenv("AGENTSMD_TEST_POSTGRES");

  private Postgres() {}

  /** Skips the test, and says so, if there is no server. */
  static String freshUrl() {
    if (URL == null) {
      System.err.println(
          "Skipped a PostgreSQL test: set AGENTSMD_TEST_POSTGRES to a postgres:// URL,"
              + " or run .ci/run.");
    }
    Assumptions.assumeTrue(URL != null, "AGENTSMD_TEST_POSTGRES is not set");
    return URL + "?currentSchema=t" + UUID.randomUUID().toString().replace("-", "");
  }
}
