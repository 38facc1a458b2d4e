package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.analysis.TextDeletion;
import dev.agentsmd.text.Span;
import java.util.Optional;

/**
 * The released name of {@link TextDeletion}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public final class Deletion {
  private Deletion() {}

  public static Optional<Step> of(InstructionFile file, Sentence sentence) {
    return TextDeletion.of(file, sentence);
  }

  public static Step ofLines(InstructionFile file, Span span) {
    return TextDeletion.ofLines(file, span);
  }
}
