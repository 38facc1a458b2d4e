package dev.agentsmd.github;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.FileTree;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHIssueState;
import org.kohsuke.github.GHPullRequest;
import org.kohsuke.github.GHPullRequestQueryBuilder;
import org.kohsuke.github.GHRef;
import org.kohsuke.github.GHRepository;
import org.kohsuke.github.GHTreeBuilder;

/**
 * Commits changes on behalf of one command. The commit names the command, so that a retry can find
 * it again.
 */
public final class Committer {
  private static final String TRAILER = "Agentsmd-Command: ";
  private static final int RECENT = 30;
  private static final String CREATE_COMMIT =
      """
      mutation($input: CreateCommitOnBranchInput!) {
        createCommitOnBranch(input: $input) { commit { oid } }
      }""";

  /** A commit that was made, and its message's body. */
  public record Commit(String id, String body) {}

  private final RemoteRepository repository;
  private final String command;

  public Committer(RemoteRepository repository, String command) {
    this.repository = repository;
    this.command = command;
  }

  /** The commit of an earlier try at this command, whose answer may have been lost on the way. */
  public Optional<Commit> earlierCommit(String head) {
    for (JsonNode commit :
        repository.api().get(repository.route() + "/commits?sha=" + head + "&per_page=" + RECENT)) {
      String message = commit.at("/commit/message").asText().strip();
      if (message.endsWith(TRAILER + command)) {
        String body = message.substring(message.indexOf('\n') + 1, message.lastIndexOf(TRAILER));
        return Optional.of(new Commit(commit.path("sha").asText(), body.strip()));
      }
    }
    return Optional.empty();
  }

  /** Fails as {@link GitHubFault.Reason#STALE} if the branch is no longer at the commit given. */
  public String commit(
      RemoteRepository.Branch branch,
      FileTree tree,
      List<FileChange> changes,
      String subject,
      String body) {
    String trailed = body.strip() + "\n\n" + TRAILER + command;
    // The mutation is better guarded and signed, but would reset an executable file's mode.
    if (changes.stream().anyMatch(change -> tree.hasMode(change.path(), Entry.Mode.EXECUTABLE))) {
      return GitHubFault.unchecked(
          () -> commitKeepingModes(branch, tree, changes, subject + "\n\n" + trailed));
    }
    Map<String, Object> input =
        Map.of(
            "branch",
                Map.of(
                    "repositoryNameWithOwner", repository.fullName(), "branchName", branch.name()),
            "expectedHeadOid", branch.commit(),
            "message", Map.of("headline", subject, "body", trailed),
            "fileChanges", fileChanges(changes));
    return repository
        .api()
        .graphql(CREATE_COMMIT, Map.of("input", input))
        .at("/createCommitOnBranch/commit/oid")
        .asText();
  }

  private static Map<String, Object> fileChanges(List<FileChange> changes) {
    List<Map<String, String>> additions = new ArrayList<>();
    List<Map<String, String>> deletions = new ArrayList<>();
    for (FileChange change : changes) {
      if (change.after() == null) {
        deletions.add(Map.of("path", change.path()));
      } else {
        String contents = Base64.getEncoder().encodeToString(change.after().bytes());
        additions.add(Map.of("path", change.path(), "contents", contents));
      }
    }
    return Map.of("additions", additions, "deletions", deletions);
  }

  private String commitKeepingModes(
      RemoteRepository.Branch branch, FileTree tree, List<FileChange> changes, String message)
      throws IOException {
    GHRepository rest = repository.rest();
    JsonNode parent = repository.api().get(repository.route() + "/git/commits/" + branch.commit());
    GHTreeBuilder builder = rest.createTree().baseTree(parent.at("/tree/sha").asText());
    for (FileChange change : changes) {
      if (change.after() == null) {
        builder.delete(change.path());
      } else {
        builder.add(
            change.path(),
            change.after().bytes(),
            tree.hasMode(change.path(), Entry.Mode.EXECUTABLE));
      }
    }
    String commit =
        rest.createCommit()
            .tree(builder.create().getSha())
            .parent(branch.commit())
            .message(message)
            .create()
            .getSHA1();
    // An update that is not forced only demands a fast-forward, which a rewound branch would allow.
    GHRef ref = rest.getRef("heads/" + branch.name());
    if (!ref.getObject().getSha().equals(branch.commit())) {
      throw new GitHubFault(GitHubFault.Reason.STALE, "The branch has moved");
    }
    ref.updateTo(commit, false);
    return commit;
  }

  /**
   * Proposes the changes in a pull request from a branch named after the command, and gives its
   * number.
   */
  public int propose(
      RemoteRepository.Branch base,
      FileTree tree,
      List<FileChange> changes,
      String subject,
      String body,
      String description) {
    String name = "agentsmd/" + command;
    Optional<String> tip = tipOf(name);
    if (tip.isEmpty()) {
      GitHubFault.unchecked(() -> repository.rest().createRef("refs/heads/" + name, base.commit()));
    }
    if (tip.flatMap(this::earlierCommit).isEmpty()) {
      commit(new RemoteRepository.Branch(name, base.commit()), tree, changes, subject, body);
    }
    GitHubFault.Call<GHPullRequest> open =
        () -> repository.rest().createPullRequest(subject, name, base.name(), description);
    return tip.flatMap(found -> pullRequestFrom(name))
        .orElseGet(() -> GitHubFault.unchecked(open))
        .getNumber();
  }

  private Optional<String> tipOf(String branch) {
    JsonNode answer =
        repository.query(
            ", $ref: String!",
            "ref(qualifiedName: $ref) { target { oid } }",
            Map.of("ref", "refs/heads/" + branch));
    return Optional.ofNullable(answer.at("/ref/target/oid").textValue());
  }

  private Optional<GHPullRequest> pullRequestFrom(String branch) {
    GHPullRequestQueryBuilder query =
        repository.rest().queryPullRequests().head(branch).state(GHIssueState.ALL);
    return GitHubFault.unchecked(query.list()::toList).stream().findFirst();
  }
}
