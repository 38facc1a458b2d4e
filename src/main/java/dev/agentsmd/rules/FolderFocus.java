package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.analysis.SectionFolder;
import java.util.Optional;

/**
 * The released name of {@link SectionFolder}.
 *
 * @deprecated Not a part of the framework for rules. It keeps working, and gains nothing new.
 */
@Deprecated
public final class FolderFocus {
  private FolderFocus() {}

  public static Optional<String> of(Section section, InstructionFile file, Workspace workspace) {
    return SectionFolder.of(section, file, workspace);
  }
}
