package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.model.FakeModel.Task;
import dev.agentsmd.rules.RuleTester;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Relocation by the model's plan. */
class ModelPlanTest extends ModelTestBase {
  /** The sections start at lines 5, 9 and 13. */
  private static final String LONG =
      "# Ferries\n\nBooks crossings.\n\n## Checks\n\nRun `make test`.\n\n## Fog\n\n- NEVER sail in fog.\n\n## Architecture\n\n"
          + RuleTester.filler(200);

  @BeforeEach
  void grow() {
    repo.write("AGENTS.md", LONG).commit();
  }

  @Test
  void thePreviewedPlanIsTheOneThatIsWritten() {
    model.plan("docs/agents/berths.md", "Architecture", "13-214");
    assertThat(run("fix", "--dry-run").out()).contains("+++ b/docs/agents/berths.md");
    assertThat(run("plan").json().at("/files/0/destinations/0/path").asText())
        .isEqualTo("docs/agents/berths.md");

    model.plan("docs/agents/other.md", "Architecture", "13-214");
    assertThat(run("fix").exit()).isZero();
    assertThat(repo.read("AGENTS.md"))
        .endsWith(
            "- When you dock a ferry, read [berths.md](docs/agents/berths.md): Architecture.\n");
    assertThat(repo.read("docs/agents/berths.md"))
        .isEqualTo(LONG.substring(LONG.indexOf("## Architecture")));
    assertThat(model.requests).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "README.md,Architecture,13-214,outside the folder",
    "docs/agents/fog.md,Fog,9-12,a line that must stay",
    "docs/agents/berths.md,Moorings,13-214,has no section",
    "docs/agents/berths.md,Architecture,13-213,must give the lines",
    "docs/agents/berths.md,Architecture,13-900,its lines are not given"
  })
  void aBadPlanGivesWayToOurOwn(String to, String heading, String lines, String reason) {
    model.plan(to, heading, lines);
    assertThat(run("fix").err()).contains("The model's plan for `AGENTS.md` was not used.", reason);
    assertOurOwnPlanWasFollowed();
  }

  @Test
  void aPlanCannotBringItsOwnTextAndSoLoseALine() {
    model.answer(
        Task.PLAN,
        """
        {"version": 1, "files": [{"path": "AGENTS.md", "checksum": "", "destinations": [{"path": "docs/agents/berths.md",
          "pointer": "When you dock", "text": "- All berths have markers.", "sections": [{"heading": "Architecture", "lines": "13-214"}]}]}]}""");
    assertThat(run("fix").err()).contains("unknown field `text`");
    assertOurOwnPlanWasFollowed();
  }

  @Test
  void aPlanToMoveNothingIsFollowedAndTheFaultStaysOpen() {
    model.answer(
        Task.PLAN,
        "{\"version\": 1, \"files\": [{\"path\": \"AGENTS.md\", \"checksum\": \"\", \"destinations\": []}]}");
    assertThat(run("fix").out()).contains("Still needs a person", "the model's plan keeps");
    assertThat(repo.read("AGENTS.md")).isEqualTo(LONG);
  }

  @Test
  void aFailingModelLeavesOurOwnPlan() {
    model.answer(Task.PLAN, "Sorry.");
    assertThat(run("fix").err()).contains("not the JSON");
    assertOurOwnPlanWasFollowed();
  }

  private void assertOurOwnPlanWasFollowed() {
    assertThat(repo.read("AGENTS.md")).contains("NEVER sail in fog", "architecture.md");
    assertThat(repo.read("docs/agents/architecture.md")).endsWith(RuleTester.filler(200));
  }
}
