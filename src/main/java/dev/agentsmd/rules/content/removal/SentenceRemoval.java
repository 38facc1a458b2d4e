package dev.agentsmd.rules.content.removal;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apiguardian.api.API;

/** Deletes a run of sentences, as whole lines where they fill them. */
@API(status = INTERNAL)
public final class SentenceRemoval {
  private SentenceRemoval() {}

  /** Empty where some sentence cannot go without harm to the text around it. */
  public static Optional<Fix> of(InstructionFile file, List<Sentence> run) {
    Map<Passage, List<Sentence>> byPassage =
        run.stream().collect(groupingBy(Sentence::passage, LinkedHashMap::new, toList()));
    List<Span> whole = new ArrayList<>();
    List<Step> steps = new ArrayList<>();
    byPassage.forEach(
        (passage, sentences) -> {
          if (passage.standsAlone() && sentences.size() == passage.sentences().size()) {
            whole.add(passage.span());
          } else if (sentences.size() == 1) {
            TextDeletion.of(file, sentences.get(0)).ifPresent(steps::add);
          }
        });
    if (whole.size() + steps.size() < byPassage.size()) {
      return Optional.empty();
    }
    steps.addAll(LineRemoval.deleting(file, whole).steps());
    return Optional.of(new Fix(false, run.size() == 1 ? "Delete it" : "Delete them", steps));
  }
}
