package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.server.queue.Database;
import dev.agentsmd.server.queue.JobStore;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A started App, a fake GitHub and a repository with sound instructions. */
abstract class AppTestBase {
  static final String GUIDE = "# Ferries\n\n- Fares are in `src/fares.ts`.\n";
  static final String DEAD = "- Flags are in `src/gone.ts`.\n";
  static final String FARES = "export const fare = 1;\n";

  @TempDir Path data;
  FakeGitHub github;
  FakeRepository repository;
  RunningApp app;
  private Server server;
  Database database;
  private long comments;

  @BeforeEach
  void start() throws IOException {
    github = new FakeGitHub();
    repository = github.repository;
    repository.push("main", "AGENTS.md", GUIDE, "src/fares.ts", FARES, "src/index.ts", "");
    Map<String, String> environment = RunningApp.environment(github, data);
    environment.putAll(moreEnvironment());
    server = Server.start(Settings.from(environment), line -> {});
    app = new RunningApp(server.port());
    database = Database.open(Optional.empty(), data);
  }

  Map<String, String> moreEnvironment() {
    return Map.of();
  }

  @AfterEach
  void stop() {
    server.close();
    database.close();
    github.close();
  }

  long jobs(String state) {
    return new JobStore(database).count(state);
  }

  void settle() {
    RunningApp.await("the queue to drain", () -> jobs("waiting") == 0);
  }

  void send(String event, Map<String, ?> fields) {
    assertThat(app.deliver(event, RunningApp.payload(fields))).isBetween(200, 299);
    settle();
  }

  /** Announces the pull request's head, and gives the newest check run once the App is done. */
  JsonNode review(FakeRepository.Pull pull) {
    assertThat(app.deliver("pull_request", RunningApp.opened(pull.number, repository.head(pull))))
        .isEqualTo(202);
    settle();
    return lastCheck();
  }

  JsonNode lastCheck() {
    return repository.checks.isEmpty()
        ? FakeGitHub.JSON.missingNode()
        : repository.checks.get(repository.checks.size() - 1);
  }

  FakeRepository.Pull renamingPull() {
    FakeRepository.Pull pull = repository.open("src/fares.ts", null, "src/prices.ts", FARES);
    pull.renames.put("src/fares.ts", "src/prices.ts");
    return pull;
  }

  Map<String, Object> commentEvent(int number, String user, String body, boolean onIssue) {
    Map<String, Object> issue =
        new HashMap<>(Map.of("number", number, "user", Map.of("login", "author")));
    if (!onIssue) {
      issue.put("pull_request", Map.of());
    }
    return Map.of(
        "action",
        "created",
        "issue",
        issue,
        "comment",
        Map.of(
            "id",
            ++comments,
            "body",
            body,
            "user",
            Map.of("login", user, "type", user.endsWith("[bot]") ? "Bot" : "User")));
  }

  /** Comments, and gives the App's last comment afterwards. */
  String command(FakeRepository.Pull pull, String user, String body) {
    send("issue_comment", commentEvent(pull.number, user, body, false));
    return pull.botComments().stream().reduce((first, last) -> last).orElse("");
  }
}
