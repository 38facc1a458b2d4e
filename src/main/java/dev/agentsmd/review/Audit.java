package dev.agentsmd.review;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.fix.BranchPattern;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Conflict;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Token;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * The full report on one snapshot.
 *
 * @param plan what the safe fixes would do
 * @param branches the pattern that branch names follow, and what the instructions make of it
 * @param advice what the model adds besides its findings
 */
public record Audit(
    Inspection inspection,
    List<Score> scores,
    FixPlan plan,
    List<Score> scoresAfter,
    Coverage coverage,
    List<Conflict> conflicts,
    Tooling tooling,
    Optional<Branches> branches,
    @API(status = INTERNAL) List<Advice> advice) {
  /** One without a model. */
  public Audit(
      Inspection inspection,
      List<Score> scores,
      FixPlan plan,
      List<Score> scoresAfter,
      Coverage coverage,
      List<Conflict> conflicts,
      Tooling tooling,
      Optional<Branches> branches) {
    this(inspection, scores, plan, scoresAfter, coverage, conflicts, tooling, branches, List.of());
  }

  /** How the instructions stand to the branch pattern. */
  public enum Stated {
    STATED,
    OMITTED,
    CONTRADICTED
  }

  /** The pattern, and whether the instructions give it. */
  public record Branches(BranchPattern pattern, Stated stated) {}

  public static Audit of(Inspection inspection, Linter linter, List<String> branchNames) {
    Tokens.countAhead(
        inspection.workspace().files().stream().map(InstructionFile::document).toList());
    return of(inspection, FixRequest.ALL.plan(inspection, linter), branchNames, List.of());
  }

  /** For a plan and advice that were made elsewhere. */
  @API(status = INTERNAL)
  public static Audit of(
      Inspection inspection, FixPlan plan, List<String> branchNames, List<Advice> advice) {
    Workspace workspace = inspection.workspace();
    return new Audit(
        inspection,
        scores(inspection),
        plan,
        scores(plan.after()),
        Coverage.of(workspace),
        Conflict.in(workspace),
        Tooling.of(workspace),
        BranchPattern.of(branchNames)
            .map(pattern -> new Branches(pattern, stated(pattern, workspace))),
        advice);
  }

  private static List<Score> scores(Inspection inspection) {
    Map<String, List<Finding>> byFile =
        inspection.withCopies().stream().collect(groupingBy(Finding::path));
    return inspection.workspace().files().stream()
        .map(
            file ->
                Score.of(file, byFile.getOrDefault(file.path(), List.of()), inspection.workspace()))
        .toList();
  }

  private static Stated stated(BranchPattern pattern, Workspace workspace) {
    List<String> examples =
        workspace.files().stream()
            .filter(file -> file.kind().isMain())
            .flatMap(file -> file.document().passages().stream())
            .filter(
                passage ->
                    (passage.prose() + passage.section().title())
                        .toLowerCase(Locale.ROOT)
                        .contains("branch"))
            .flatMap(passage -> passage.codes().stream())
            .map(Token::text)
            .filter(
                code ->
                    code.matches("[<{\\w>}-]+/[^.\\s]*")
                        && !code.matches("(origin|upstream|release)/.*")
                        && !workspace.tree().exists(code.split("/")[0]))
            .toList();
    return examples.isEmpty()
        ? Stated.OMITTED
        : examples.stream()
                .anyMatch(
                    code ->
                        code.contains("type")
                            || pattern.prefixes().stream().anyMatch(code::startsWith))
            ? Stated.STATED
            : Stated.CONTRADICTED;
  }

  public Workspace workspace() {
    return inspection.workspace();
  }

  /** With nothing found there is nothing more to say. */
  public boolean isInGoodShape() {
    return inspection.findings().isEmpty()
        && inspection.gaps().isEmpty()
        && !workspace().files().isEmpty();
  }

  public Map<Question, List<Finding>> findingsByQuestion() {
    return inspection.findings().stream()
        .collect(
            groupingBy(
                finding -> Catalogue.require(finding.rule()).question(),
                () -> new EnumMap<>(Question.class),
                toList()));
  }
}
