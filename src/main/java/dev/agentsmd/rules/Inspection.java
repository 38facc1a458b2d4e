package dev.agentsmd.rules;

import static java.util.stream.Collectors.groupingBy;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.repo.Snapshot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * The outcome of linting one snapshot.
 *
 * @param gaps what could not be checked, and why; an inspection with gaps never passes as clean
 * @param inCopies the findings that only repeat one of the others in an identical file
 */
public record Inspection(
    Workspace workspace,
    List<Finding> findings,
    List<String> gaps,
    @API(status = INTERNAL) List<Finding> inCopies,
    @API(status = INTERNAL) List<String> remarks) {
  public Inspection(Workspace workspace, List<Finding> findings, List<String> gaps) {
    this(workspace, findings, gaps, List.of(), List.of());
  }

  /** Of the findings that identical files for one folder share, it reports the first. */
  @API(status = INTERNAL)
  public static Inspection of(Workspace workspace, List<Finding> all, List<String> gaps) {
    Map<List<Object>, String> firstFiles = new HashMap<>();
    // A main file speaks for a document that is imported as well, since only it can be slimmed.
    for (Finding finding : all) {
      workspace
          .fileOrLinked(finding.path())
          .filter(file -> file.kind().isMain())
          .ifPresent(file -> firstFiles.putIfAbsent(placeInCopies(finding, file), finding.path()));
    }
    Predicate<Finding> isInACopy =
        finding ->
            workspace
                .fileOrLinked(finding.path())
                .map(file -> placeInCopies(finding, file))
                .map(place -> firstFiles.putIfAbsent(place, finding.path()))
                .filter(first -> !first.equals(finding.path()))
                .isPresent();
    Map<Boolean, List<Finding>> parts = all.stream().collect(groupingBy(isInACopy::test));
    return new Inspection(
        workspace,
        List.copyOf(parts.getOrDefault(false, List.of())),
        gaps,
        List.copyOf(parts.getOrDefault(true, List.of())),
        List.of());
  }

  /** The same text can be wrong in different ways as a skill and as a rule. */
  private static List<Object> placeInCopies(Finding finding, InstructionFile file) {
    String fault = file.kind().isMain() ? finding.fault() : finding.fault() + finding.message();
    return List.of(file.document(), file.folder(), fault, finding.span());
  }

  public Snapshot snapshot() {
    return workspace.snapshot();
  }

  /** The findings, each copy's included. */
  @API(status = INTERNAL)
  public List<Finding> withCopies() {
    return inCopies.isEmpty()
        ? findings
        : Stream.concat(findings.stream(), inCopies.stream()).sorted(Finding.ORDER).toList();
  }

  /** What a reader should know about this check. A notice is no finding, and fails nothing. */
  @API(status = INTERNAL)
  public List<String> notices() {
    return Stream.of(
            remarks.stream(),
            workspace.get(ManifestNotices.ALL).stream(),
            LanguageNotice.of(workspace).stream())
        .flatMap(notices -> notices)
        .toList();
  }

  /** With these notices in the place of any that it was given before. */
  @API(status = INTERNAL)
  public Inspection remarking(List<String> notices) {
    return new Inspection(workspace, findings, gaps, inCopies, notices);
  }

  @API(status = INTERNAL)
  public Inspection adding(List<Finding> more) {
    List<Finding> all =
        Stream.concat(findings.stream(), more.stream()).sorted(Finding.ORDER).toList();
    return new Inspection(workspace, all, gaps, inCopies, remarks);
  }

  /** The findings of copies are never shown as they are, and stay as they were. */
  @API(status = INTERNAL)
  public Inspection rewording(UnaryOperator<Finding> edit) {
    return new Inspection(workspace, findings.stream().map(edit).toList(), gaps, inCopies, remarks);
  }

  public Inspection keeping(Predicate<Finding> wanted) {
    return of(workspace, withCopies().stream().filter(wanted).toList(), gaps).remarking(remarks);
  }
}
