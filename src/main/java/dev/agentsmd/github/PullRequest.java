package dev.agentsmd.github;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A pull request as it is now, with what the App has said on it.
 *
 * @param base the tip of the base branch
 * @param threads the review threads that the App opened
 * @param summary the App's summary comment
 */
public record PullRequest(
    int number,
    boolean open,
    boolean draft,
    boolean fromFork,
    String base,
    RemoteRepository.Branch head,
    int changedFiles,
    List<ReviewThread> threads,
    Optional<Comment> summary) {
  /** A thread, by the fingerprint of its finding. The resolver is never the App itself. */
  record ReviewThread(
      String id, String fingerprint, boolean resolved, Optional<String> resolver, Comment first) {}

  record Comment(String id, String body) {}

  private static final Pattern SUMMARIZED =
      Pattern.compile("\\*\\*[^*]++\\*\\* at `([0-9a-f]{7,64})`");
  private static final String PAGE = "pageInfo { hasNextPage endCursor }";
  private static final String THREADS =
      "reviewThreads(first: 100, after: $after) { "
          + PAGE
          + " nodes { id isResolved resolvedBy { login } comments(first:"
          + " 1) { nodes { id body viewerDidAuthor author { login } } } } }";
  private static final String COMMENTS =
      "comments(first: 100, after: $after) { " + PAGE + " nodes { id body viewerDidAuthor } }";

  public static PullRequest read(RemoteRepository repository, int number) {
    JsonNode pull =
        query(
            repository,
            number,
            "state isDraft isCrossRepository changedFiles baseRefOid baseRef { target { oid"
                + " } } headRefName headRefOid "
                + THREADS
                + " "
                + COMMENTS,
            Map.of());
    // Anyone can paste a marker, so the author counts too.
    Optional<Comment> summary =
        nodes(repository, number, pull, "comments", COMMENTS)
            .filter(
                comment ->
                    comment.path("viewerDidAuthor").asBoolean()
                        && comment.path("body").asText().strip().endsWith(Marker.SUMMARY))
            .findFirst()
            .map(
                comment -> new Comment(comment.path("id").asText(), comment.path("body").asText()));
    return new PullRequest(
        number,
        pull.path("state").asText().equals("OPEN"),
        pull.path("isDraft").asBoolean(),
        pull.path("isCrossRepository").asBoolean(),
        pull.path("baseRef").path("target").path("oid").asText(pull.path("baseRefOid").asText()),
        new RemoteRepository.Branch(
            pull.path("headRefName").asText(), pull.path("headRefOid").asText()),
        pull.path("changedFiles").asInt(),
        nodes(repository, number, pull, "reviewThreads", THREADS)
            .flatMap(thread -> ours(thread).stream())
            .toList(),
        summary);
  }

  /** Whether the head is still the one that was read. */
  public boolean isCurrent(RemoteRepository repository) {
    return repository
        .query(
            ", $number: Int!",
            "pullRequest(number: $number) { headRefOid }",
            Map.of("number", number))
        .path("pullRequest")
        .path("headRefOid")
        .asText()
        .equals(head.commit());
  }

  /** The abbreviated commit whose findings the summary lists. */
  @API(status = INTERNAL)
  public Optional<String> summarizedCommit() {
    return summary
        .map(comment -> SUMMARIZED.matcher(comment.body()))
        .filter(Matcher::lookingAt)
        .map(match -> match.group(1));
  }

  /** The name of the plan that the summary previews, if the model had a part in it. */
  @API(status = INTERNAL)
  public Optional<String> previewedPlan() {
    return summary.flatMap(comment -> Marker.planIn(comment.body()));
  }

  static boolean isOpenAt(RemoteRepository repository, int number, String commit) {
    JsonNode pull =
        repository
            .query(
                ", $number: Int!",
                "pullRequest(number: $number) { state headRefOid }",
                Map.of("number", number))
            .path("pullRequest");
    return pull.path("state").asText().equals("OPEN")
        && pull.path("headRefOid").asText().equals(commit);
  }

  private static JsonNode query(
      RemoteRepository repository, int number, String fields, Map<String, String> cursor) {
    Map<String, Object> variables = new HashMap<>(cursor);
    variables.put("number", number);
    return repository
        .query(
            ", $number: Int!, $after: String",
            "pullRequest(number: $number) { " + fields + " }",
            variables)
        .path("pullRequest");
  }

  private static Stream<JsonNode> nodes(
      RemoteRepository repository, int number, JsonNode pull, String connection, String fields) {
    JsonNode page = pull.path(connection);
    List<JsonNode> nodes = new ArrayList<>();
    page.path("nodes").forEach(nodes::add);
    while (page.at("/pageInfo/hasNextPage").asBoolean()) {
      Map<String, String> cursor = Map.of("after", page.at("/pageInfo/endCursor").asText());
      page = query(repository, number, fields, cursor).path(connection);
      page.path("nodes").forEach(nodes::add);
    }
    return nodes.stream();
  }

  private static Optional<ReviewThread> ours(JsonNode thread) {
    JsonNode first = thread.path("comments").path("nodes").path(0);
    boolean resolved = thread.path("isResolved").asBoolean();
    String resolver = thread.path("resolvedBy").path("login").asText("");
    // GraphQL gives a bot's login with or without its suffix, depending on the field.
    boolean byAnother =
        resolved
            && !resolver.isEmpty()
            && !resolver
                .replace("[bot]", "")
                .equals(first.path("author").path("login").asText().replace("[bot]", ""));
    return Marker.findingIn(first.path("body").asText())
        .filter(fingerprint -> first.path("viewerDidAuthor").asBoolean())
        .map(
            fingerprint ->
                new ReviewThread(
                    thread.path("id").asText(),
                    fingerprint,
                    resolved,
                    Optional.of(resolver).filter(login -> byAnother),
                    new Comment(first.path("id").asText(), first.path("body").asText())));
  }
}
