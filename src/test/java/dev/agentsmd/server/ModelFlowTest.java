package dev.agentsmd.server;

import static dev.agentsmd.model.FakeModel.claim;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.model.FakeModel;
import dev.agentsmd.model.FakeModel.Task;
import dev.agentsmd.rules.RuleTester;
import dev.agentsmd.server.queue.ModelTables;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import mockwebserver3.MockResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The App with a model. */
class ModelFlowTest extends AppTestBase {
  private static final String VAGUE = "- It is felt that passengers come first.\n";
  private static final String LONG =
      GUIDE + "\n## Checks\n\nRun the tests.\n\n## Architecture\n\n" + RuleTester.filler(200);

  private final FakeModel model = new FakeModel();

  @Override
  Map<String, String> moreEnvironment() {
    Map<String, String> environment = model.environment();
    environment.put("AGENTSMD_MODEL_DAILY_TOKENS", "50000");
    return environment;
  }

  @BeforeEach
  void optIn() {
    repository.push("main", Config.PATH, "model: true\nfail-on: warning\n");
    Map<String, Object> claim = claim("vague-instruction", 4, "passengers come first");
    claim.put("rewrite", "- Board passengers before cars.");
    model.find(claim);
  }

  @AfterEach
  void stopTheModel() {
    model.close();
  }

  private String checkSummary() {
    return lastCheck().at("/output/summary").asText();
  }

  @Test
  void addsASuggestionThatFailsNothingAndIsNeverRepeated() {
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + VAGUE);
    assertThat(review(pull).path("conclusion").asText()).isEqualTo("success");
    assertThat(checkSummary()).contains("took 1,234 tokens");
    assertThat(pull.threads)
        .singleElement()
        .extracting(FakeRepository.ReviewThread::body)
        .asString()
        .contains("```suggestion\n- Board passengers", "by the model");
    assertThat(app.get("/metrics").body())
        .contains(
            "agentsmd_model_tokens_total{direction=\"sent\"} 1200",
            "agentsmd_model_requests_total{outcome=\"answered\"} 1");
    assertThat(database.query("SELECT sealed FROM model_answers", row -> row.getString(1)))
        .isNotEmpty()
        .noneMatch(value -> value.contains("passengers"));

    int checks = repository.checks.size();
    review(pull);
    assertThat(repository.checks).hasSize(checks);

    repository.push(pull.branch, "src/index.ts", "// More.\n");
    review(pull);
    assertThat(pull.threads).singleElement().matches(thread -> thread.resolvedBy == null);
    assertThat(pull.botComments()).hasSize(1);
    assertThat(model.requests).hasSize(1);

    command(pull, "writer", "/agentsmd fix vague-instruction");
    assertThat(repository.read(pull, "AGENTS.md"))
        .isEqualTo(GUIDE + "- Board passengers before cars.\n");
  }

  @Test
  void neitherThisReviewNorTheNextWaitsForTheModel() {
    CountDownLatch answer = new CountDownLatch(1);
    model.reply(
        Task.FINDINGS,
        request -> {
          RunningApp.await("leave to answer", () -> answer.getCount() == 0);
          return FakeModel.openAi(FakeModel.NOTHING, "stop");
        });
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    app.deliver("pull_request", RunningApp.opened(pull.number, repository.head(pull)));
    RunningApp.await("the question", () -> !model.requests.isEmpty());
    assertThat(pull.threads).hasSize(1);
    assertThat(repository.checks).hasSize(1);

    String head = repository.push(pull.branch, "AGENTS.md", GUIDE + VAGUE);
    app.deliver("pull_request", RunningApp.opened(pull.number, head));
    RunningApp.await("the next review", () -> lastCheck().path("head_sha").asText().equals(head));
    answer.countDown();
    settle();
  }

  @Test
  void aFaultLeavesTheReviewStandingAndAWriterCanAskAgain() {
    model.reply(Task.FINDINGS, request -> new MockResponse.Builder().code(429).build());
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    assertThat(review(pull).path("conclusion").asText()).isEqualTo("failure");
    assertThat(checkSummary()).contains("src/gone.ts").containsOnlyOnce("limiting requests");
    review(pull);
    assertThat(model.requests).hasSize(1);

    model.answer(Task.FINDINGS, FakeModel.NOTHING);
    assertThat(command(pull, "writer", "/agentsmd review"))
        .contains("The model's opinion follows.");
    assertThat(checkSummary()).doesNotContain("limiting requests");
    assertThat(pull.threads).hasSize(1);
  }

  @Test
  void aPullRequestCannotOptItselfIn() {
    repository.push("main", Config.PATH, "");
    FakeRepository.Pull pull =
        repository.open("AGENTS.md", GUIDE + VAGUE, Config.PATH, "model: true\n");
    review(pull);
    command(pull, "writer", "/agentsmd audit");
    assertThat(model.requests).isEmpty();
  }

  @Test
  void aForkIsAskedAboutOnlyOnAWritersCommand() {
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + VAGUE);
    pull.fork = true;
    review(pull);
    assertThat(checkSummary()).contains("someone with write access can comment");
    command(pull, "author", "/agentsmd review");
    command(pull, "author", "/agentsmd audit");
    assertThat(model.requests).isEmpty();

    command(pull, "writer", "/agentsmd review");
    assertThat(pull.threads).hasSize(1);
  }

  @Test
  void anInstallationHasADailyLimit() {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    // Midnight may pass before the review.
    Stream.of(today, today.plusDays(1))
        .forEach(day -> new ModelTables(database).spend(1, day, 49_000, 50_000));
    review(repository.open("AGENTS.md", GUIDE + VAGUE));
    assertThat(checkSummary()).contains("today's token limit");
    assertThat(model.requests).isEmpty();
  }

  @Test
  void commitsThePlanThatWasPreviewedOrNone() {
    model.answer(Task.FINDINGS, FakeModel.NOTHING);
    model.plan("docs/agents/berths.md", "Architecture", "9-210");
    FakeRepository.Pull pull = repository.open("AGENTS.md", LONG);
    review(pull);
    assertThat(pull.botComments().get(0)).contains("berths.md").doesNotContain("architecture.md");

    database.update("DELETE FROM model_answers");
    assertThat(command(pull, "writer", "/agentsmd fix"))
        .contains("out of date, so nothing was committed");

    command(pull, "writer", "/agentsmd review");
    model.plan("docs/agents/other.md", "Architecture", "9-210");
    command(pull, "writer", "/agentsmd fix");
    assertThat(repository.read(pull, "docs/agents/berths.md")).endsWith(RuleTester.filler(200));
  }

  @Test
  void aCommentGetsItsTranslationWhenThatComes() {
    repository.push("main", Config.PATH, "model: true\nlanguage: fr\n");
    model.translateByMarking();
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    review(pull);
    assertThat(pull.threads)
        .singleElement()
        .extracting(FakeRepository.ReviewThread::body)
        .asString()
        .startsWith("«`src/gone.ts`")
        .contains("agentsmd:finding");
  }

  @Test
  void aWritersAuditHasOneAnswerWithAdviceFromHistory() {
    model.answer(
        Task.AUDIT,
        "{\"missing\": [], \"contradictions\": [], \"rules\": [{\"rule\": \"Say what changed.\", \"commits\": [\"Change\"]}]}");
    FakeRepository.Pull pull = repository.open("src/index.ts", "// More.\n");
    assertThat(command(pull, "writer", "/agentsmd audit"))
        .contains("Say what changed.", "The second opinion of `pilot`");
    assertThat(pull.botComments()).hasSize(1);
  }
}
