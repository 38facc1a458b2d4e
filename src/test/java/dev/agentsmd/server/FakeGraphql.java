package dev.agentsmd.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.agentsmd.config.Config;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The GraphQL queries and mutations that the App makes, told apart by their fields. */
final class FakeGraphql {
  private static final Pattern TIP = Pattern.compile("tip: object\\(oid: \"(\\w+)\"");
  private static final Pattern BLOB = Pattern.compile("(b\\d+): object\\(oid: \"(\\w+)\"");

  private final FakeGitHub github;
  private final FakeRepository repository;

  FakeGraphql(FakeGitHub github) {
    this.github = github;
    this.repository = github.repository;
  }

  Object answer(String query, JsonNode variables) {
    if (query.contains("createCommitOnBranch")) {
      return commit(variables.path("input"));
    }
    return Map.of(
        "data", query.startsWith("mutation") ? mutate(query, variables) : read(query, variables));
  }

  private Object mutate(String query, JsonNode variables) {
    for (FakeRepository.Pull pull : repository.pulls.values()) {
      pull.comments.stream()
          .filter(comment -> variables.path("id").asText().equals("C" + comment.id))
          .forEach(comment -> comment.body = variables.path("body").asText());
      for (int index = 0; index < pull.threads.size(); index++) {
        if (variables.path("id").asText().equals("R" + pull.number + "-" + index)) {
          ((ObjectNode) pull.threads.get(index).comment).set("body", variables.path("body"));
        }
        if (query.contains("resolveReviewThread")
            && variables.toString().contains("\"T" + pull.number + "-" + index + "\"")) {
          pull.threads.get(index).resolvedBy = FakeGitHub.BOT;
        }
      }
    }
    return Map.of();
  }

  private Object commit(JsonNode input) {
    String branch = input.at("/branch/branchName").asText();
    if (!input.path("expectedHeadOid").asText().equals(repository.branches.get(branch))) {
      return Map.of("errors", List.of(Map.of("type", "STALE_DATA", "message", "Moved")));
    }
    Map<String, byte[]> changes = new HashMap<>();
    input
        .at("/fileChanges/additions")
        .forEach(
            file ->
                changes.put(
                    file.path("path").asText(),
                    Base64.getDecoder().decode(file.path("contents").asText())));
    input
        .at("/fileChanges/deletions")
        .forEach(file -> changes.put(file.path("path").asText(), null));
    repository.executables.removeAll(changes.keySet());
    repository.branches.put(
        branch,
        repository.commit(
            repository.branches.get(branch),
            changes,
            input.at("/message/headline").asText() + "\n\n" + input.at("/message/body").asText()));
    return Map.of(
        "data",
        Map.of(
            "createCommitOnBranch",
            Map.of("commit", Map.of("oid", repository.branches.get(branch)))));
  }

  private Object read(String query, JsonNode variables) {
    if (query.contains("viewer {")) {
      return Map.of("viewer", Map.of("login", FakeGitHub.BOT));
    }
    if (query.contains("own:")) {
      byte[] own =
          repository
              .commits
              .get(
                  variables
                      .path("own")
                      .asText()
                      .split(":")[0]
                      .replace("HEAD", repository.branches.get("main")))
              .files()
              .get(Config.PATH);
      return Map.of(
          "own",
          Map.of("object", blob(own)),
          "shared",
          Map.of(
              "object",
              blob(github.sharedConfig == null ? null : github.sharedConfig.getBytes(UTF_8))));
    }
    Map<String, Object> fields = new HashMap<>();
    BLOB.matcher(query)
        .results()
        .forEach(match -> fields.put(match.group(1), blob(repository.blobs.get(match.group(2)))));
    TIP.matcher(query)
        .results()
        .forEach(tip -> fields.put("tip", history(tip.group(1), variables)));
    fields.put("defaultBranchRef", ref("main"));
    fields.put("ref", ref(variables.path("ref").asText().replace("refs/heads/", "")));
    if (variables.has("number")) {
      fields.put(
          "pullRequest",
          pull(
              repository.pulls.get(variables.path("number").asInt()),
              variables.path("after").asInt(0)));
    }
    return Map.of("repository", fields);
  }

  private Object history(String tip, JsonNode variables) {
    Map<String, Object> fields = new HashMap<>();
    fields.put("parents", commits(Stream.ofNullable(repository.commits.get(tip).parent())));
    fields.put(
        "history",
        Map.of(
            "nodes",
            repository.history(tip).stream()
                .map(id -> Map.of("messageHeadline", repository.commits.get(id).message()))
                .toList()));
    for (int index = 0; variables.has("p" + index); index++) {
      fields.put(
          "p" + index, commits(repository.lastChange(tip, variables.path("p" + index).asText())));
    }
    return fields;
  }

  private static Object commits(Stream<String> ids) {
    return Map.of("nodes", ids.map(id -> Map.of("oid", id)).toList());
  }

  private Object ref(String branch) {
    return repository.branches.containsKey(branch)
        ? Map.of("name", branch, "target", Map.of("oid", repository.branches.get(branch)))
        : Map.of();
  }

  /** Like GitHub's, the text is lossy for anything but UTF-8. */
  private Object blob(byte[] content) {
    return content == null
        ? Map.of()
        : Map.of(
            "oid",
            repository.store(content),
            "byteSize",
            content.length,
            "text",
            new String(content, UTF_8));
  }

  private Object pull(FakeRepository.Pull pull, int after) {
    List<?> comments =
        pull.comments.stream()
            .map(
                comment ->
                    Map.of(
                        "id",
                        "C" + comment.id,
                        "body",
                        comment.body,
                        "viewerDidAuthor",
                        comment.author.equals(FakeGitHub.BOT)))
            .toList();
    List<?> threads =
        pull.threads.stream()
            .map(
                thread ->
                    Map.of(
                        "id",
                        "T" + pull.number + "-" + pull.threads.indexOf(thread),
                        "isResolved",
                        thread.resolvedBy != null,
                        "resolvedBy",
                        Map.of("login", requireNonNullElse(thread.resolvedBy, "")),
                        "comments",
                        Map.of(
                            "nodes",
                            List.of(
                                Map.of(
                                    "id",
                                    "R" + pull.number + "-" + pull.threads.indexOf(thread),
                                    "body",
                                    thread.body(),
                                    "viewerDidAuthor",
                                    thread.author.equals(FakeGitHub.BOT),
                                    "author",
                                    Map.of("login", thread.author.replace("[bot]", "")))))))
            .toList();
    return Map.of(
        "state",
        pull.state,
        "isDraft",
        pull.draft,
        "isCrossRepository",
        pull.fork,
        "changedFiles",
        repository.files(pull).size(),
        "baseRef",
        ref(pull.base),
        "headRefName",
        pull.branch,
        "headRefOid",
        repository.head(pull),
        "comments",
        page(comments, after),
        "reviewThreads",
        page(threads, after));
  }

  private static Object page(List<?> all, int after) {
    return Map.of(
        "nodes",
        all.stream().skip(after).limit(100).toList(),
        "pageInfo",
        Map.of("hasNextPage", all.size() > after + 100, "endCursor", "" + (after + 100)));
  }
}
