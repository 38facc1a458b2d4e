package dev.agentsmd.rules.placement;

import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Deletion;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Flags a directive that most sibling packages repeat, and that belongs above them. */
final class RepeatedInSiblings implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("repeated-in-siblings", Severity.NOTE, Question.PLACEMENT);
  private static final int MIN_SIBLINGS = 3;

  /** Files that share more were stamped from one template, and no single line is the matter. */
  private static final int MAX_REPEATED = 8;

  private record Copy(InstructionFile file, Directive directive) {}

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    return workspace.files().stream()
        .filter(
            file ->
                file.kind().isMain()
                    && !file.folder().isEmpty()
                    && !file.document().markers().isGenerated()
                    && !Directives.in(file.document()).isEmpty())
        .collect(groupingBy(file -> List.<Object>of(RepoPaths.parent(file.folder()), file.kind())))
        .values()
        .stream()
        .filter(siblings -> siblings.size() >= MIN_SIBLINGS)
        .flatMap(siblings -> among(siblings, workspace));
  }

  private static Stream<Finding> among(List<InstructionFile> siblings, Workspace workspace) {
    Map<String, Map<String, Copy>> byText = new LinkedHashMap<>();
    for (InstructionFile file : siblings) {
      for (Directive directive : Directives.in(file.document())) {
        if (meansTheSameAnywhere(directive)) {
          byText
              .computeIfAbsent(directive.wording(), key -> new LinkedHashMap<>())
              .putIfAbsent(file.path(), new Copy(file, directive));
        }
      }
    }
    List<List<Copy>> repeated =
        byText.values().stream()
            .map(copies -> List.copyOf(copies.values()))
            .filter(
                copies ->
                    copies.size() >= MIN_SIBLINGS && 10 * copies.size() >= 6 * siblings.size())
            .toList();
    return repeated.size() > MAX_REPEATED
        ? Stream.empty()
        : repeated.stream().map(copies -> finding(copies, siblings.size(), workspace));
  }

  /** A path means something else in each package, and a step something else in each list. */
  private static boolean meansTheSameAnywhere(Directive directive) {
    return directive.object().size() >= 2
        && directive.passage().standsAlone()
        && directive.passage().sentences().size() == 1
        && !directive.text().contains("/")
        && !directive.text().endsWith(":");
  }

  private static Finding finding(List<Copy> copies, int siblings, Workspace workspace) {
    Copy first = copies.get(0);
    String parent = RepoPaths.parent(first.file().folder());
    String name = RepoPaths.name(first.file().slots().get(0).path());
    String target =
        RepoPaths.upFrom(parent).stream()
            .map(folder -> RepoPaths.join(folder, name))
            .filter(workspace.tree()::exists)
            .findFirst()
            .orElse(RepoPaths.join(parent, name));
    String scope =
        RepoPaths.parent(target).equals(parent) ? "" : Quote.fill("In {}: ", parent + "/");
    List<Step> steps =
        Stream.concat(
                copies.stream().map(copy -> Deletion.ofLines(copy.file(), copy.directive().span())),
                Stream.of(new Step.Append(target, "- " + scope + first.directive().text() + "\n")))
            .toList();
    return INFO.at(
            first.file(),
            first.directive().span(),
            Quote.code(first.directive().text())
                + " stands in "
                + copies.size()
                + " of "
                + siblings
                + " sibling files. Once, above them, is enough.")
        .withFix(new Fix(false, "Move it up to " + Quote.code(target), steps));
  }
}
