package dev.agentsmd.github;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.rules.Finding;
import java.util.List;
import java.util.Optional;
import org.kohsuke.github.GHCheckRun;
import org.kohsuke.github.GHCheckRunBuilder;

/**
 * The App's verdict on one commit. It is created complete, in one call, so that none is ever left
 * running and no retry doubles its annotations.
 */
public record CheckRun(
    Conclusion conclusion,
    String title,
    String summary,
    String text,
    List<Finding> annotated,
    boolean offersFix) {
  public static final String NAME = "agentsmd";
  public static final String FIX_BUTTON = "fix";
  private static final int MAX_ANNOTATIONS = 50;

  /** As GitHub names them. All but a failure satisfy a required check. */
  public enum Conclusion {
    SUCCESS,
    NEUTRAL,
    FAILURE,
    SKIPPED
  }

  public static CheckRun saying(Conclusion conclusion, String title, String summary) {
    return new CheckRun(conclusion, title, summary, "", List.of(), false);
  }

  /** The external ids of the App's newest runs on a commit. */
  public static List<String> idsOn(RemoteRepository repository, String commit) {
    JsonNode answer =
        repository
            .api()
            .get(
                repository.route()
                    + "/commits/"
                    + commit
                    + "/check-runs?check_name="
                    + NAME
                    + "&filter=latest&per_page=100");
    return Api.items(answer.path("check_runs"))
        .map(run -> run.path("external_id").asText(""))
        .toList();
  }

  /**
   * The pull request that a run is about. GitHub does not say so for forks, so the external id
   * does.
   */
  public static Optional<Integer> pullNumberIn(String externalId) {
    return Optional.of(externalId.split(":", 2)[0])
        .filter(number -> number.matches("[1-9]\\d{0,8}"))
        .map(Integer::valueOf);
  }

  /** Creates the run, unless one of the existing ones says the same. */
  public void publish(
      RemoteRepository repository, String commit, int pullNumber, List<String> existing) {
    String id = pullNumber + ":" + Digest.brief(conclusion + title + summary + text + offersFix);
    if (existing.contains(id)) {
      return;
    }
    GHCheckRunBuilder.Output output = new GHCheckRunBuilder.Output(title, summary);
    if (!text.isEmpty()) {
      output.withText(text);
    }
    annotated.stream().limit(MAX_ANNOTATIONS).map(CheckRun::annotation).forEach(output::add);
    GHCheckRunBuilder run =
        repository
            .rest()
            .createCheckRun(NAME, commit)
            .withExternalID(id)
            .withStatus(GHCheckRun.Status.COMPLETED)
            .withConclusion(GHCheckRun.Conclusion.valueOf(conclusion.name()))
            .add(output);
    if (offersFix) {
      run.add(new GHCheckRunBuilder.Action("Fix", "Commit the previewed fixes", FIX_BUTTON));
    }
    GitHubFault.unchecked(run::create);
  }

  private static GHCheckRunBuilder.Annotation annotation(Finding finding) {
    return new GHCheckRunBuilder.Annotation(
            finding.path(), finding.line(), finding.endLine(), level(finding), finding.message())
        .withTitle(finding.rule());
  }

  private static GHCheckRun.AnnotationLevel level(Finding finding) {
    return switch (finding.severity()) {
      case ERROR -> GHCheckRun.AnnotationLevel.FAILURE;
      case WARNING -> GHCheckRun.AnnotationLevel.WARNING;
      default -> GHCheckRun.AnnotationLevel.NOTICE;
    };
  }
}
