package dev.agentsmd.server.jobs;

import dev.agentsmd.config.Config;
import dev.agentsmd.config.ConfigReader;
import dev.agentsmd.github.RemoteRepository;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Linter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Optional;

/** A linter with a repository's configuration, or with the defaults and the reason why. */
record ConfiguredLinter(Linter linter, Optional<String> fault) {
  /** The commit is the base branch's, so that a pull request cannot configure its own review. */
  static ConfiguredLinter at(RemoteRepository repository, String commit) {
    LocalDate today = LocalDate.now(ZoneOffset.UTC);
    Optional<Blob> file = repository.configuration(commit);
    try {
      return new ConfiguredLinter(
          new Linter(
              file.map(found -> ConfigReader.read(found, Catalogue.ids())).orElse(Config.DEFAULT),
              today),
          Optional.empty());
    } catch (BadInputException e) {
      return new ConfiguredLinter(
          new Linter(Config.DEFAULT, today),
          Optional.of(
              "The configuration is not valid, so the defaults were used. " + e.getMessage()));
    }
  }
}
