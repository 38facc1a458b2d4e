package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import org.junit.jupiter.api.Test;

class ConfigurationTest extends AppTestBase {
  private static final String STRICT = "rules: {dead-path: error}\n";

  @Test
  void theBaseBranchConfiguresAReviewAndThePullRequestCannot() {
    repository.push("main", Config.PATH, STRICT);
    assertThat(
            review(
                    repository.open(
                        "AGENTS.md", GUIDE + DEAD, Config.PATH, "rules: {dead-path: off}\n"))
                .path("conclusion")
                .asText())
        .isEqualTo("failure");
  }

  @Test
  void theOrganisationsFileIsTheFallback() {
    github.sharedConfig = STRICT;
    assertThat(review(repository.open("AGENTS.md", GUIDE + DEAD)).path("conclusion").asText())
        .isEqualTo("failure");
  }

  @Test
  void aBadFileIsShownAndTheReviewGoesOn() {
    repository.push("main", Config.PATH, "rulez: {}\n");
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    assertThat(review(pull).at("/output/summary").asText())
        .contains("agentsmd.yml:1", "Did you mean `rules`?");
    assertThat(pull.threads).hasSize(1);
  }

  @Test
  void draftsCanBeLeftUntilSomeoneAsks() {
    repository.push("main", Config.PATH, "drafts: false\n");
    FakeRepository.Pull pull = repository.open("AGENTS.md", GUIDE + DEAD);
    pull.draft = true;
    assertThat(review(pull).path("conclusion").asText()).isEqualTo("skipped");
    assertThat(command(pull, "author", "/agentsmd review")).startsWith("1 new warning.");
  }
}
