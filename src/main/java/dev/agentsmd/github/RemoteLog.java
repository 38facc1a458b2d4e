package dev.agentsmd.github;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.repo.CommitLog;
import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.History;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Asks GitHub about past commits: one query for many paths, and one call for each commit. */
final class RemoteLog implements CommitLog {
  private static final int MAX_PATHS = 80;
  private static final int MAX_COMMITS = 15;

  private final RemoteRepository repository;
  private final String tip;

  private RemoteLog(RemoteRepository repository, String tip) {
    this.repository = repository;
    this.tip = tip;
  }

  static History history(RemoteRepository repository, String commit, FileTree tree) {
    return new History(new RemoteLog(repository, commit), tree, MAX_PATHS, MAX_COMMITS);
  }

  @Override
  public LastChanges lastChanges(Collection<String> paths) throws IOException {
    Map<String, String> byAlias = new HashMap<>();
    StringBuilder parameters = new StringBuilder();
    StringBuilder fields = new StringBuilder("parents(first: 1) { nodes { oid } }");
    for (String path : paths) {
      String alias = "p" + byAlias.size();
      byAlias.put(alias, path);
      parameters.append(", $%s: String!".formatted(alias));
      fields.append(" %1$s: history(path: $%1$s, first: 1) { nodes { oid } }".formatted(alias));
    }
    String query = "tip: object(oid: \"%s\") { ... on Commit { %s } }".formatted(tip, fields);
    JsonNode answer =
        optional(() -> repository.query(parameters.toString(), query, byAlias)).path("tip");
    Map<String, String> commits = new HashMap<>();
    byAlias.forEach(
        (alias, path) ->
            answer
                .path(alias)
                .path("nodes")
                .forEach(commit -> commits.put(path, commit.path("oid").asText())));
    return new LastChanges(commits, !answer.at("/parents/nodes").isEmpty());
  }

  @Override
  public List<String> subjects(int count) throws IOException {
    String query =
        "tip: object(oid: \"%s\") { ... on Commit { history(first: %d) { nodes { messageHeadline } } } }"
            .formatted(tip, count);
    return Api.items(optional(() -> repository.query("", query, Map.of())).at("/tip/history/nodes"))
        .map(commit -> commit.path("messageHeadline").asText())
        .toList();
  }

  /** Only the first page of a commit's files is read, which holds 300. */
  @Override
  public Map<String, Losses> losses(Collection<String> commits) throws IOException {
    Map<String, Losses> all = new HashMap<>();
    for (String commit : commits) {
      List<String> files = new ArrayList<>();
      Map<String, String> renames = new HashMap<>();
      String route = repository.route() + "/commits/" + commit;
      for (JsonNode file : optional(() -> repository.api().get(route)).path("files")) {
        String status = file.path("status").asText();
        if (status.equals("removed")) {
          files.add(file.path("filename").asText());
        } else if (status.equals("renamed")) {
          files.add(file.path("previous_filename").asText());
          renames.put(file.path("previous_filename").asText(), file.path("filename").asText());
        }
      }
      all.put(commit, new Losses(files, renames));
    }
    return all;
  }

  /** A long history can time out on every try, and the job can do without it. */
  private static JsonNode optional(Supplier<JsonNode> call) throws IOException {
    try {
      return call.get();
    } catch (GitHubFault fault) {
      if (fault.reason() == GitHubFault.Reason.PASSING
          || fault.reason() == GitHubFault.Reason.NOT_FOUND
          || fault.reason() == GitHubFault.Reason.REFUSED) {
        throw new IOException(fault);
      }
      throw fault;
    }
  }
}
