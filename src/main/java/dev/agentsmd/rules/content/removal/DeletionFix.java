package dev.agentsmd.rules.content.removal;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.analysis.TextDeletion;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Offers to delete a sentence, or passages that follow one another. */
@API(status = INTERNAL)
public final class DeletionFix {
  private DeletionFix() {}

  public static Optional<Fix> of(InstructionFile file, Sentence sentence) {
    return TextDeletion.of(file, sentence).map(step -> Fix.choice("Delete it", step));
  }

  public static Optional<Fix> of(InstructionFile file, List<Passage> run) {
    return TextDeletion.ofPassages(file, run)
        .map(step -> Fix.choice(run.size() == 1 ? "Delete it" : "Delete them", step));
  }
}
