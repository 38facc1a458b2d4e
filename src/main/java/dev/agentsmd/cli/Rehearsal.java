package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RulePage;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;

/**
 * Runs through what a check does, so that {@code bin/agentsmd} can archive the classes that it
 * loads. The rule pages stand in for a repository, since between them they have something for every
 * rule.
 */
final class Rehearsal {
  private static final Map<String, String> MANIFESTS =
      Map.of(
          "package.json",
          "{\"scripts\": {\"test\": \"vitest\"}}",
          "pyproject.toml",
          "[project]\nname = 'a'\n",
          "Makefile",
          "all:\n",
          "src/a.ts",
          "",
          ".claude/skills/a/SKILL.md",
          "---\nname: a\ndescription: >\n  A skill.\n---\n",
          ".cursor/rules/a.mdc",
          "---\nglobs: src/**\n---\n",
          "api/AGENTS.md",
          "Run `make all` and `uv run a`. Requires Python 3.9.\n");

  private Rehearsal() {}

  /** Takes the folder of a checkout. */
  public static void main(String[] arguments) {
    PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8);
    Terminal terminal = new Terminal(nowhere, nowhere, Map.of(), false);
    Main.run(terminal, "check", arguments[0], "--rev", "HEAD", "--format", "json");
    Main.run(terminal, "check", arguments[0]);
    Main.run(terminal, "review", arguments[0], "--base", "HEAD");
    Map<String, String> files = new HashMap<>(MANIFESTS);
    String pages =
        Catalogue.ids().stream().map(id -> RulePage.of(id).markdown()).collect(joining("\n"));
    files.putAll(
        Map.of(
            "AGENTS.md",
            pages.replaceAll("(?s)```markdown\n(.*?)\n```\n", "$1\n"),
            "GEMINI.md",
            pages));
    try (LocalRepository repository = LocalRepository.open(Path.of(arguments[0]))) {
      Snapshot snapshot =
          repository
              .current()
              .with(
                  files.entrySet().stream()
                      .map(file -> new FileChange(file.getKey(), null, Blob.of(file.getValue())))
                      .toList());
      Inspection inspection =
          new Linter(Config.DEFAULT, LocalDate.now(ZoneOffset.UTC)).inspect(snapshot);
      terminal.print(TextReport.of(inspection, "", terminal.palette()) + JsonReport.of(inspection));
    }
  }
}
