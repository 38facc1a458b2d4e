package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.rules.analysis.FormattingClaim;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The released name of {@link FormattingClaim}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public record StyleClaim(Sentence sentence, Formatter.Aspect aspect, String value) {
  public static List<StyleClaim> in(Document document) {
    return FormattingClaim.in(document).stream()
        .map(claim -> new StyleClaim(claim.sentence(), claim.aspect(), claim.value()))
        .toList();
  }

  public Optional<Formatter> formatter(InstructionFile file, Workspace workspace) {
    return new FormattingClaim(sentence, aspect, value).formatter(file, workspace);
  }

  public Set<String> languages(InstructionFile file) {
    return new FormattingClaim(sentence, aspect, value).languages(file);
  }
}
