package dev.agentsmd.fix.scaffold;

import dev.agentsmd.repo.FileTree;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.analysis.AreaChecks;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The checks that workflows run and that the manifests did not already give. */
final class CiChecks {
  private static final int MAX_ITEMS = 5;

  private record Step(String area, String command) {
    String key() {
      return area + "\n" + CheckCommands.task(command);
    }

    String item(String folder) {
      return area.equals(folder)
          ? Quote.fill("- {}", command)
          : Quote.fill("- {} in {}", command, RepoPaths.below(folder, area) + "/");
    }
  }

  private CiChecks() {}

  static List<String> items(
      List<Workflow> workflows, FileTree tree, String folder, List<AreaChecks> declared) {
    Set<String> known = new HashSet<>();
    declared.forEach(
        checks ->
            checks
                .commands()
                .forEach(command -> known.add(new Step(checks.area(), command).key())));
    List<Step> steps =
        workflows.stream()
            .filter(Workflow::checksChanges)
            .flatMap(
                workflow ->
                    workflow.jobs().values().stream()
                        .filter(CiChecks::mustPass)
                        .flatMap(job -> steps(workflow, job)))
            .filter(
                step ->
                    RepoPaths.isWithin(step.area(), folder)
                        && (step.area().isEmpty() || tree.isFolder(step.area())))
            .toList();
    List<String> items = new ArrayList<>();
    for (Step step : steps) {
      if (items.size() < MAX_ITEMS && known.add(step.key())) {
        items.add(step.item(folder));
      }
    }
    return items;
  }

  private static Stream<Step> steps(Workflow workflow, Value job) {
    return job.get("steps").items().stream()
        .filter(CiChecks::mustPass)
        .flatMap(
            step ->
                RepoPaths.resolve("", workflow.folderOf(job, step)).stream()
                    .flatMap(
                        area ->
                            CheckCommands.in(step.get("run").text())
                                .map(command -> new Step(area, command))));
  }

  private static boolean mustPass(Value jobOrStep) {
    return !jobOrStep.get("continue-on-error").text().equals("true")
        && !jobOrStep.get("if").text().equals("false");
  }
}
