package dev.agentsmd.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.model.FakeModel;
import dev.agentsmd.repo.TempRepo;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A repository in which our own rules find nothing, and a model to ask about it. */
abstract class ModelTestBase {
  static final String GUIDE =
      """
      # Ferries

      - Think of the passengers in all that you do.
      - It is felt by the crew that `fares.ts` should never be rounded past 2 places.
      - Tickets are printed at the quay.
      - The quay is where a ticket gets its ink.
      """;

  @TempDir Path folder;
  @TempDir Path cache;
  FakeModel model;
  TempRepo repo;
  Map<String, String> environment;

  @BeforeEach
  void start() {
    model = new FakeModel();
    repo =
        new TempRepo(folder)
            .write("AGENTS.md", GUIDE)
            .write("fares.ts", "const hold = 'in the source';\n")
            .commit();
    environment = model.environment();
    environment.put("PATH", System.getenv().getOrDefault("PATH", ""));
    environment.put("XDG_CACHE_HOME", cache.toString());
  }

  @AfterEach
  void stop() {
    model.close();
  }

  Run run(String command, String... options) {
    return Run.in(
        environment,
        false,
        Stream.concat(Stream.of(command, folder.toString(), "--model"), Stream.of(options))
            .toArray());
  }

  JsonNode check() {
    return run("check", "--format", "json").json();
  }

  static List<JsonNode> byTheModel(JsonNode report) {
    return report
        .path("findings")
        .valueStream()
        .filter(finding -> finding.path("by").asText().equals("model"))
        .toList();
  }
}
