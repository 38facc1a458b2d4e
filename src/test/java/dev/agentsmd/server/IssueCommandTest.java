package dev.agentsmd.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class IssueCommandTest extends AppTestBase {
  private FakeRepository.Pull issue;

  /** The fake keeps an issue's comments as it keeps a pull request's. */
  @BeforeEach
  void openIssue() {
    issue = repository.open();
  }

  private String onIssue(String user, String body) {
    send("issue_comment", commentEvent(issue.number, user, body, true));
    return issue.botComments().get(issue.botComments().size() - 1);
  }

  @Test
  void theAuthorMayAskForAnAuditOrAPage() {
    assertThat(onIssue("author", "/agentsmd audit")).startsWith("**In good shape");
    assertThat(onIssue("author", "/agentsmd explain secret")).startsWith("# secret");
    assertThat(onIssue("author", "/agentsmd audti"))
        .startsWith("Unknown command `audti`. Did you mean `/agentsmd audit`?");
    assertThat(onIssue("author", "/agentsmd init")).contains("write permission");
  }

  @Test
  void aPageInACommentHasNoLinksIntoTheManual() {
    assertThat(onIssue("author", "/agentsmd explain unloaded-file"))
        .contains("in a place that is never read give");
    assertThat(onIssue("author", "/agentsmd explain dead-link")).contains("](");
  }

  @Test
  void initOpensOnePullRequestEvenIfAnAnswerIsLost() {
    repository.push("main", "AGENTS.md", null);
    github.on("POST /pulls ", 1, real -> FakeGitHub.json(real.get().getCode() + 302, Map.of()));
    assertThat(onIssue("writer", "/agentsmd init")).startsWith("Opened #2.");
    assertThat(repository.pulls).hasSize(2);
    assertThat(repository.read(repository.pulls.get(2), "AGENTS.md")).startsWith("# booking\n");
    assertThat(github.count("createCommitOnBranch")).isEqualTo(1);
  }

  @Test
  void fixAllOpensAPullRequest() {
    repository.push("main", "AGENTS.md", GUIDE.replace("fares.ts", "Fares.ts"));
    onIssue("writer", "/agentsmd fix all");
    assertThat(repository.read(repository.pulls.get(2), "AGENTS.md")).isEqualTo(GUIDE);
  }

  @Test
  void aCommandInAReviewThreadIsAnsweredToo() {
    send(
        "pull_request_review_comment",
        Map.of(
            "action",
            "created",
            "pull_request",
            Map.of("number", issue.number),
            "comment",
            Map.of("id", 9, "body", "/agentsmd help", "user", Map.of("login", "writer"))));
    assertThat(issue.botComments()).singleElement().asString().contains("/agentsmd fix all");
    assertThat(github.count("POST /pulls/comments/9/reactions")).isEqualTo(1);
  }

  @Test
  void fixAllFollowsAnEarlierRenameWithOneQuery() {
    repository.push("main", "src/fares.ts", null, "src/prices.ts", FARES);
    onIssue("writer", "/agentsmd fix all");
    assertThat(repository.read(repository.pulls.get(2), "AGENTS.md"))
        .isEqualTo(GUIDE.replace("fares.ts", "prices.ts"));
    assertThat(github.count("history")).isEqualTo(1);
  }

  @Test
  void anAuditAsksHistoryAndAReviewDoesNot() {
    String commit = repository.push("main", "src/fares.ts", null);
    review(repository.open("AGENTS.md", GUIDE + DEAD));
    assertThat(github.count("history")).isZero();
    assertThat(onIssue("author", "/agentsmd audit"))
        .contains("was deleted in " + commit.substring(0, 7));
  }
}
