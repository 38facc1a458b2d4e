package dev.agentsmd.review;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Instructions;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * Which findings to fix.
 *
 * @param rules the rules whose fixes are wanted, choices included; if none, all the safe fixes
 * @param onlyNew whether to leave alone what the base had already
 * @param folder the folder whose files are to be fixed
 * @param paths the files and folders in it to which the fixing is limited
 */
public record FixRequest(
    Set<String> rules, boolean onlyNew, String folder, @API(status = INTERNAL) List<String> paths) {
  public static final FixRequest NEW = new FixRequest(Set.of(), true, "");
  public static final FixRequest ALL = new FixRequest(Set.of(), false, "");

  /** For all the files of a folder. */
  public FixRequest(Set<String> rules, boolean onlyNew, String folder) {
    this(rules, onlyNew, folder, List.of(folder));
  }

  public FixPlan plan(Inspection inspection, Linter linter) {
    return steer(inspection, linter).fix().result();
  }

  /** Leaves alone the findings that a person has dismissed. */
  public FixPlan plan(Review review, Linter linter, Set<Finding> dismissed) {
    return steer(review, linter, dismissed).fix().result();
  }

  @API(status = INTERNAL)
  public Steering steer(Inspection inspection, Linter linter) {
    return new Steering(this, inspection, linter::inspect, Inspection::findings);
  }

  @API(status = INTERNAL)
  public Steering steer(Review review, Linter linter, Set<Finding> dismissed) {
    Change change = review.change();
    Set<String> spared = dismissed.stream().map(FixRequest::identity).collect(toSet());
    Function<Inspection, List<Finding>> candidates =
        found -> onlyNew ? Review.compare(change, review.base(), found).added() : found.findings();
    return new Steering(
        this,
        review.head(),
        head -> linter.inspect(change.withHead(head), review.base().workspace()),
        found ->
            candidates.apply(found).stream()
                .filter(finding -> !spared.contains(identity(finding)))
                .toList());
  }

  /** What stays the same about a finding while other fixes shift its line. */
  static String identity(Finding finding) {
    return finding.path() + finding.fault();
  }

  /** Identical copies are one file, whichever of them was named. */
  FixRequest withCopiesIn(Workspace workspace) {
    Instructions files = workspace.instructions();
    Stream<String> copies =
        paths.stream()
            .flatMap(path -> files.at(path).stream())
            .flatMap(file -> files.copiesOf(file).stream())
            .map(InstructionFile::path);
    return new FixRequest(rules, onlyNew, folder, Stream.concat(paths.stream(), copies).toList());
  }

  boolean covers(String path) {
    return RepoPaths.isWithin(path, folder)
        && paths.stream().anyMatch(given -> RepoPaths.isWithin(path, given));
  }

  /** Whether a finding has a fix that a person could be asked about. */
  boolean offers(Finding finding) {
    return covers(finding.path())
        && finding.fix().isPresent()
        && (rules.isEmpty() || rules.contains(finding.rule()));
  }

  /** Whether its fix is to be applied unasked. */
  boolean wants(Finding finding) {
    return offers(finding) && (finding.hasSafeFix() || !rules.isEmpty());
  }
}
