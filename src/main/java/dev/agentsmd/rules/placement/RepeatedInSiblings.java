package dev.agentsmd.rules.placement;

import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Excerpt;
import dev.agentsmd.rules.analysis.SimilarityIndex;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Flags a directive that most sibling packages repeat, and that belongs above them. */
final class RepeatedInSiblings implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("repeated-in-siblings", Severity.NOTE, Question.PLACEMENT);
  private static final int MIN_SIBLINGS = 3;
  private static final int MIN_WEIGHT = 3;

  /** Files that share more were stamped from one template, and no single line is the matter. */
  private static final int MAX_REPEATED = 8;

  private record Copy(InstructionFile file, Excerpt excerpt) {}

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
                    && !Excerpt.in(file.document()).isEmpty())
        .collect(groupingBy(file -> List.<Object>of(RepoPaths.parent(file.folder()), file.kind())))
        .values()
        .stream()
        .filter(siblings -> siblings.size() >= MIN_SIBLINGS)
        .flatMap(siblings -> among(siblings, workspace));
  }

  private static Stream<Finding> among(List<InstructionFile> siblings, Workspace workspace) {
    List<List<Copy>> repeated =
        groupsIn(siblings).stream()
            .filter(
                copies ->
                    copies.size() >= MIN_SIBLINGS && 10 * copies.size() >= 6 * siblings.size())
            .toList();
    return repeated.size() > MAX_REPEATED
        ? Stream.empty()
        : repeated.stream().map(copies -> finding(copies, siblings.size(), workspace));
  }

  /** Each group holds the ways in which different files say one thing. */
  private static List<List<Copy>> groupsIn(List<InstructionFile> siblings) {
    List<List<Copy>> groups = new ArrayList<>();
    SimilarityIndex<List<Copy>> index = new SimilarityIndex<>();
    for (InstructionFile file : siblings) {
      for (Excerpt excerpt : Excerpt.in(file.document())) {
        if (meansTheSameAnywhere(excerpt)) {
          List<Copy> group =
              index.near(excerpt.meaning()).stream()
                  .filter(
                      copies -> copies.get(0).excerpt().meaning().saysTheSameAs(excerpt.meaning()))
                  .findFirst()
                  .orElseGet(ArrayList::new);
          if (group.isEmpty()) {
            groups.add(group);
            index.add(excerpt.meaning(), group);
          }
          if (group.isEmpty() || !group.get(group.size() - 1).file().equals(file)) {
            group.add(new Copy(file, excerpt));
          }
        }
      }
    }
    return groups;
  }

  /** A path means something else in each package, and so does a line that speaks of "this" one. */
  private static boolean meansTheSameAnywhere(Excerpt excerpt) {
    return excerpt.meaning().weight() >= MIN_WEIGHT
        && excerpt.standsAlone()
        && !excerpt.wording().contains("/")
        && !excerpt.wording().contains(".md")
        && !excerpt.block().vocabulary().words("conflict-pronouns").occurIn(excerpt.wording());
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
                copies.stream()
                    .map(copy -> TextDeletion.ofLines(copy.file(), copy.excerpt().span())),
                Stream.of(new Step.Append(target, "- " + scope + first.excerpt().wording() + "\n")))
            .toList();
    return INFO.at(
            first.file(),
            first.excerpt().span(),
            Quote.code(first.excerpt().wording())
                + " stands in "
                + copies.size()
                + " of "
                + siblings
                + " sibling files. Once, above them, is enough.")
        .withFix(new Fix(false, "Move it up to " + Quote.code(target), steps));
  }
}
