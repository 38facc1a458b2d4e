package dev.agentsmd.cli;

import dev.agentsmd.model.FileStore;
import dev.agentsmd.model.Memory;
import dev.agentsmd.model.ModelSettings;
import dev.agentsmd.model.SecondOpinion;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.LocalRepository;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The option of a command that can ask for a second opinion. */
final class ModelOption {
  @Option(
      names = "--model",
      description = "Also ask the model that AGENTSMD_MODEL_URL and AGENTSMD_MODEL_NAME name.")
  boolean wanted;

  /** Empty without the option. */
  Optional<SecondOpinion> opinion(LocalRepository repository, Terminal terminal) {
    if (!wanted) {
      return Optional.empty();
    }
    ModelSettings settings =
        ModelSettings.from(terminal.environment())
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--model needs AGENTSMD_MODEL_URL and AGENTSMD_MODEL_NAME, and usually AGENTSMD_MODEL_KEY."));
    Memory memory =
        new Memory(
            FileStore.inCacheOf(terminal.environment()),
            String.join("\n", settings.url(), settings.name(), repository.name()));
    return Optional.of(SecondOpinion.asking(settings, memory, new ModelWait(terminal.progress())));
  }

  /** For an output that has no place for notices. */
  static void tell(Optional<SecondOpinion> opinion, Terminal terminal) {
    opinion.ifPresent(found -> found.notices().forEach(terminal::remark));
  }
}
