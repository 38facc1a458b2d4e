package dev.agentsmd.fix;

import dev.agentsmd.document.Document;
import dev.agentsmd.fix.relocation.Relocation;
import dev.agentsmd.repo.Entry;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.WritablePaths;
import dev.agentsmd.text.Replacement;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Set;

/** Works out the bytes for the steps of some fixes. */
final class Drafter {
  private Drafter() {}

  static boolean relocates(Finding finding) {
    return finding.fix().filter(Fix::relocates).isPresent();
  }

  static List<Step> steps(Finding finding) {
    return finding.fix().map(Fix::steps).orElse(List.of());
  }

  /** Takes one finding, or all those that relocate text from one file. */
  static Draft draft(List<Finding> findings, Workspace workspace, Set<String> shunned) {
    Draft draft = new Draft(workspace);
    draft.findings.addAll(findings);
    List<Step> steps = findings.stream().flatMap(finding -> steps(finding).stream()).toList();
    if (relocates(findings.get(0))) {
      Relocation.draft(steps, workspace, shunned, draft);
    } else if (steps.stream().allMatch(step -> isPossible(step, workspace))) {
      steps.forEach(step -> apply(step, workspace, draft));
    }
    return draft;
  }

  private static boolean isPossible(Step step, Workspace workspace) {
    if (step instanceof Step.Rename rename) {
      return !workspace.tree().exists(rename.newPath())
          && workspace.tree().hasMode(rename.path(), Entry.Mode.FILE)
          && !workspace.project().ignores(rename.newPath())
          && workspace.snapshot().obstacleToWriting(rename.newPath()).isEmpty()
          && workspace.document(rename.path()).isPresent();
    }
    return !(step instanceof Step.Append || step instanceof Step.Merge)
        || WritablePaths.isWritable(step.path(), workspace);
  }

  private static void apply(Step step, Workspace workspace, Draft draft) {
    Source source =
        workspace.document(step.path()).map(Document::source).orElseGet(() -> Source.of(""));
    if (step instanceof Step.Edit edit) {
      draft.replace(edit.path(), edit.replacement());
      draft.declareAltered(edit.path(), edit.replacement().span());
    } else if (step instanceof Step.Append append) {
      draft.append(append.path(), append.text(), source);
    } else if (step instanceof Step.Reencode && source.isEncodingCertain()) {
      draft.put(step.path(), source.asPlainUtf8());
    } else if (step instanceof Step.Merge merge) {
      Merger.draft(merge, workspace, draft);
    } else if (step instanceof Step.Remove) {
      draft.declareAltered(step.path(), new Span(0, source.text().length()));
      draft.delete(step.path());
    } else if (step instanceof Step.Rename rename) {
      Document document = workspace.document(rename.path()).orElseThrow();
      List<Replacement> links = Rebase.links(document, rename.path(), rename.newPath());
      draft.requireIntact(rename.path());
      links.forEach(link -> draft.requireToHold(rename.path(), link.text()));
      draft.delete(rename.path());
      draft.put(rename.newPath(), source.edit(links));
    }
  }
}
