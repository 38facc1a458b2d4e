package dev.agentsmd.github;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.config.Severity;
import dev.agentsmd.report.Dismissal;
import dev.agentsmd.report.InlineComment;
import dev.agentsmd.report.Tally;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.kohsuke.github.GHPullRequestReviewBuilder;
import org.kohsuke.github.GHPullRequestReviewEvent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Brings a pull request's threads and summary in line with a review. Doing so twice writes nothing
 * new.
 */
public final class Publisher {
  private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
  private static final int MAX_OPEN_THREADS = 20;
  private static final String EDIT_COMMENT =
      """
      mutation($id: ID!, $body: String!) {
        updateIssueComment(input: {id: $id, body: $body}) { issueComment { id } }
      }""";

  private static final String EDIT_THREAD =
      """
      mutation($id: ID!, $body: String!) {
        updatePullRequestReviewComment(input: {pullRequestReviewCommentId: $id, body: $body}) {
          pullRequestReviewComment { id }
        }
      }""";

  private final RemoteRepository repository;
  private final PullRequest pull;
  private final Map<Finding, String> fingerprints;
  private final Dismissals dismissals;
  private final List<String> problems = new ArrayList<>();

  /** Takes all the new findings. */
  public Publisher(RemoteRepository repository, PullRequest pull, List<Finding> added) {
    this(repository, pull, added, path -> path, Severity.ERROR);
  }

  /** A finding keeps its thread when its text moves to a document that its file points to. */
  @API(status = INTERNAL)
  public Publisher(RemoteRepository repository, PullRequest pull, Review review) {
    this(
        repository,
        pull,
        review.added(),
        path ->
            review
                .head()
                .workspace()
                .linked()
                .at(path)
                .map(file -> file.origin().path())
                .orElse(path),
        review.head().workspace().config().failOn().orElse(Severity.ERROR));
  }

  private Publisher(
      RemoteRepository repository,
      PullRequest pull,
      List<Finding> added,
      UnaryOperator<String> owner,
      Severity failOn) {
    this.repository = repository;
    this.pull = pull;
    this.fingerprints = Marker.fingerprints(added, owner);
    this.dismissals = new Dismissals(repository, failOn);
  }

  /** Whether a review comment is one that opens a finding's thread, as far as its text shows. */
  @API(status = INTERNAL)
  public static boolean marksAFinding(String comment) {
    return Marker.findingIn(comment).isPresent();
  }

  /** The findings whose threads were resolved by someone who may dismiss them. */
  public Set<Finding> dismissed() {
    return dismissals().stream()
        .filter(Dismissal::isAccepted)
        .map(Dismissal::finding)
        .collect(toSet());
  }

  /** Every attempt to dismiss a finding, accepted or not. */
  @API(status = INTERNAL)
  public List<Dismissal> dismissals() {
    return dismissals.among(pull.threads(), fingerprints);
  }

  private Set<Finding> withThread(Predicate<PullRequest.ReviewThread> wanted) {
    Set<String> marked =
        pull.threads().stream()
            .filter(wanted)
            .map(PullRequest.ReviewThread::fingerprint)
            .collect(toSet());
    return fingerprints.keySet().stream()
        .filter(finding -> marked.contains(fingerprints.get(finding)))
        .collect(toSet());
  }

  /**
   * Comments, in one review, on the findings that have no thread yet. Gives all those that have an
   * open one then.
   */
  public Set<Finding> comment(List<Finding> findings, Workspace workspace, PullFiles files) {
    return comment(findings, workspace, files, sentence -> sentence);
  }

  /** The same, with other words for what the rules' pages say. */
  @API(status = INTERNAL)
  public Set<Finding> comment(
      List<Finding> findings, Workspace workspace, PullFiles files, UnaryOperator<String> wording) {
    Set<Finding> inline = new HashSet<>(withThread(thread -> !thread.resolved()));
    Set<Finding> settled = withThread(thread -> thread.resolver().isPresent());
    GHPullRequestReviewBuilder review =
        repository
            .handle(pull.number())
            .createReview()
            .commitId(pull.head().commit())
            .event(GHPullRequestReviewEvent.COMMENT);
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(Finding.WORST_FIRST).toList()) {
      if (inline.size() + fresh.size() >= MAX_OPEN_THREADS
          || inline.contains(finding)
          || settled.contains(finding)) {
        continue;
      }
      Optional<InlineComment> comment =
          InlineComment.of(
              finding,
              workspace,
              (first, last) -> files.shows(finding.path(), first, last),
              wording);
      if (comment.isPresent()) {
        add(review, comment.get(), requireNonNull(fingerprints.get(finding)));
        fresh.add(finding);
      }
    }
    review.body(Tally.of(fresh, "new") + " in agent instructions.");
    // One comment that GitHub will not place fails them all, and the summary then lists them.
    if (!fresh.isEmpty()
        && tolerating("Commenting on lines", () -> GitHubFault.unchecked(review::create))) {
      inline.addAll(fresh);
    }
    return inline;
  }

  private static void add(
      GHPullRequestReviewBuilder review, InlineComment comment, String fingerprint) {
    String body = comment.body() + "\n" + Marker.finding(fingerprint);
    if (comment.firstLine() < comment.lastLine()) {
      review.multiLineComment(body, comment.path(), comment.firstLine(), comment.lastLine());
    } else {
      review.singleLineComment(body, comment.path(), comment.lastLine());
    }
  }

  /**
   * Brings the first paragraph of each open thread up to date. Its suggestion is tied to its lines,
   * and stays.
   */
  @API(status = INTERNAL)
  public void reword(List<Finding> findings, Workspace workspace, UnaryOperator<String> wording) {
    for (Finding finding : findings) {
      String opening = InlineComment.opening(finding, workspace, wording);
      pull.threads().stream()
          .filter(
              thread ->
                  !thread.resolved() && thread.fingerprint().equals(fingerprints.get(finding)))
          .map(PullRequest.ReviewThread::first)
          .filter(first -> !first.body().startsWith(opening) && first.body().contains("\n\n"))
          .forEach(
              first -> {
                String body = opening + first.body().substring(first.body().indexOf("\n\n"));
                tolerating(
                    "Translating a comment",
                    () ->
                        repository
                            .api()
                            .graphql(EDIT_THREAD, Map.of("id", first.id(), "body", body)));
              });
    }
  }

  /** What ends a summary whose preview is the plan of this name. */
  @API(status = INTERNAL)
  public static String markPlan(String name) {
    return Marker.plan(name);
  }

  /** Resolves the threads whose findings are gone. */
  public void resolveFixed() {
    Set<String> standing = Set.copyOf(fingerprints.values());
    List<String> fixed =
        pull.threads().stream()
            .filter(thread -> !thread.resolved() && !standing.contains(thread.fingerprint()))
            .map(PullRequest.ReviewThread::id)
            .toList();
    if (fixed.isEmpty()) {
      return;
    }
    Map<String, String> ids =
        IntStream.range(0, fixed.size()).boxed().collect(toMap(index -> "t" + index, fixed::get));
    StringJoiner parameters = new StringJoiner(", ", "mutation(", ") ");
    StringJoiner fields = new StringJoiner(" ", "{ ", " }");
    for (String key : ids.keySet()) {
      parameters.add("$" + key + ": ID!");
      fields.add(key + ": resolveReviewThread(input: {threadId: $" + key + "}) { thread { id } }");
    }
    tolerating(
        "Resolving threads", () -> repository.api().graphql(parameters.toString() + fields, ids));
  }

  /**
   * Edits the summary in place. If there is none, it posts one only when there is something to say.
   */
  public void summarize(Supplier<String> text, boolean hasNews) {
    if (pull.summary().isEmpty() && !hasNews) {
      return;
    }
    String body = text.get().strip() + "\n" + Marker.SUMMARY;
    tolerating("Posting the summary", () -> post(body));
  }

  private void post(String body) {
    Optional<PullRequest.Comment> existing = pull.summary();
    if (existing.isEmpty()) {
      GitHubFault.unchecked(() -> repository.handle(pull.number()).comment(body));
    } else if (!existing.get().body().replace("\r", "").strip().equals(body)) {
      repository.api().graphql(EDIT_COMMENT, Map.of("id", existing.get().id(), "body", body));
    }
  }

  /** What GitHub would not let the App do, for the check run. */
  public List<String> problems() {
    return List.copyOf(problems);
  }

  /** A permission that was not granted must not cost the rest of the review. */
  private boolean tolerating(String what, Runnable write) {
    try {
      write.run();
      return true;
    } catch (GitHubFault fault) {
      if (fault.isWorthRetrying()) {
        throw fault;
      }
      LOG.warn("{} failed: {}", what, fault.getMessage());
      problems.add(what + " failed: " + Quote.code(String.valueOf(fault.getMessage())));
      return false;
    }
  }
}
