package dev.agentsmd.github;

import dev.agentsmd.repo.Entry;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.FileTree;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kohsuke.github.GHIssueState;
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
    return Api.items(
            repository
                .api()
                .get(repository.route() + "/commits?sha=" + head + "&per_page=" + RECENT))
        .map(
            commit ->
                new Commit(
                    commit.path("sha").asText(),
                    commit.path("commit").path("message").asText().strip()))
        .filter(commit -> commit.body().endsWith(TRAILER + command))
        .findFirst()
        .map(
            commit ->
                new Commit(
                    commit.id(),
                    commit
                        .body()
                        .substring(
                            commit.body().indexOf('\n') + 1, commit.body().lastIndexOf(TRAILER))
                        .strip()));
  }

  /** Fails as {@link GitHubFault.Reason#STALE} if the branch is no longer at the commit given. */
  public String commit(
      RemoteRepository.Branch branch,
      FileTree tree,
      List<FileChange> changes,
      String subject,
      String body) {
    String trailed = body.strip() + "\n\n" + TRAILER + command;
    // The mutation has the better guard and is signed by GitHub, but it would reset an executable
    // file's mode.
    if (changes.stream().anyMatch(change -> tree.hasMode(change.path(), Entry.Mode.EXECUTABLE))) {
      return GitHubFault.unchecked(
          () -> commitKeepingModes(branch, tree, changes, subject + "\n\n" + trailed));
    }
    List<Map<String, String>> additions =
        changes.stream()
            .flatMap(
                change ->
                    Optional.ofNullable(change.after())
                        .map(
                            blob ->
                                Map.of(
                                    "path",
                                    change.path(),
                                    "contents",
                                    Base64.getEncoder().encodeToString(blob.bytes())))
                        .stream())
            .toList();
    List<Map<String, String>> deletions =
        changes.stream()
            .filter(change -> change.after() == null)
            .map(change -> Map.of("path", change.path()))
            .toList();
    Map<String, Object> input =
        Map.of(
            "branch",
            Map.of("repositoryNameWithOwner", repository.fullName(), "branchName", branch.name()),
            "expectedHeadOid",
            branch.commit(),
            "message",
            Map.of("headline", subject, "body", trailed),
            "fileChanges",
            Map.of("additions", additions, "deletions", deletions));
    return repository
        .api()
        .graphql(
            "mutation($input: CreateCommitOnBranchInput!) { createCommitOnBranch(input: $input) { commit { oid } } }",
            Map.of("input", input))
        .path("createCommitOnBranch")
        .path("commit")
        .path("oid")
        .asText();
  }

  private String commitKeepingModes(
      RemoteRepository.Branch branch, FileTree tree, List<FileChange> changes, String message)
      throws IOException {
    GHRepository library = repository.library();
    GHTreeBuilder builder =
        library
            .createTree()
            .baseTree(
                repository
                    .api()
                    .get(repository.route() + "/git/commits/" + branch.commit())
                    .path("tree")
                    .path("sha")
                    .asText());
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
        library
            .createCommit()
            .tree(builder.create().getSha())
            .parent(branch.commit())
            .message(message)
            .create()
            .getSHA1();
    // An update that is not forced only demands a fast-forward, which a rewound branch would allow.
    GHRef ref = library.getRef("heads/" + branch.name());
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
    Optional<String> tip =
        Optional.of(
                repository
                    .query(
                        ", $ref: String!",
                        "ref(qualifiedName: $ref) { target { oid } }",
                        Map.of("ref", "refs/heads/" + name))
                    .path("ref")
                    .path("target")
                    .path("oid")
                    .asText(""))
            .filter(id -> !id.isEmpty());
    if (tip.isEmpty()) {
      GitHubFault.unchecked(
          () -> repository.library().createRef("refs/heads/" + name, base.commit()));
    }
    if (tip.flatMap(this::earlierCommit).isEmpty()) {
      commit(new RemoteRepository.Branch(name, base.commit()), tree, changes, subject, body);
    }
    return GitHubFault.unchecked(
        () -> {
          List<org.kohsuke.github.GHPullRequest> earlier =
              tip.isEmpty()
                  ? List.of()
                  : repository
                      .library()
                      .queryPullRequests()
                      .head(name)
                      .state(GHIssueState.ALL)
                      .list()
                      .toList();
          return (earlier.isEmpty()
                  ? repository.library().createPullRequest(subject, name, base.name(), description)
                  : earlier.get(0))
              .getNumber();
        });
  }
}
