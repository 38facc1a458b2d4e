package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;

/**
 * What would mend a finding, as data.
 *
 * @param safe whether it can be committed unasked; otherwise it needs a person's choice
 */
public record Fix(boolean safe, String summary, List<Step> steps) {
  public static Fix safe(String summary, Step... steps) {
    return new Fix(true, summary, List.of(steps));
  }

  public static Fix choice(String summary, Step... steps) {
    return new Fix(false, summary, List.of(steps));
  }

  public static Fix replace(boolean safe, InstructionFile file, Span span, String text) {
    return new Fix(safe, "Replace with " + Quote.code(text), List.of(Step.edit(file, span, text)));
  }

  /** The one edit that this fix consists of, if it is that simple. */
  public Optional<Step.Edit> soleEdit() {
    return steps.size() == 1 && steps.get(0) instanceof Step.Edit edit
        ? Optional.of(edit)
        : Optional.empty();
  }

  /** Whether it moves text out of its file. */
  public boolean relocates() {
    return steps.stream()
        .anyMatch(step -> step instanceof Step.Slim || step instanceof Step.Relocate);
  }
}
