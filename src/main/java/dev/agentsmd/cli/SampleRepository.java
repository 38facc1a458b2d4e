package dev.agentsmd.cli;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RulePage;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Something to check before there is anything real. The rule pages serve as its instructions, since
 * between them they have something for every rule.
 */
final class SampleRepository {
  private static final Map<String, String> PROJECT =
      Map.of(
          "package.json", "{\"scripts\": {\"test\": \"vitest\"}}",
          "pyproject.toml", "[project]\nname = 'a'\n",
          "Makefile", "all:\n",
          ".prettierrc", "singleQuote: true\n",
          ".gitignore", "*.log\ntmp*\n**/a*b/\n",
          "src/a.ts", "",
          ".claude/skills/a/SKILL.md", "---\nname: a\ndescription: >\n  A skill.\n---\n",
          ".cursor/rules/a.mdc", "---\nglobs: src/**\n---\n",
          "api/AGENTS.md", "Requires Python 3.9.\n\n- Use single quotes.\n- Run `make al`.\n");

  private SampleRepository() {}

  static List<Inspection> inspections() {
    String pages =
        Catalogue.ids().stream().map(id -> RulePage.of(id).markdown()).collect(joining("\n"));
    String examples = pages.replaceAll("(?s)```markdown\n(.*?)\n```\n", "$1\n");
    return List.of(
        inspect(Map.of("AGENTS.md", examples, "GEMINI.md", pages)),
        inspect(Map.of("CLAUDE.md", "@api/AGENTS.md\n")));
  }

  private static Inspection inspect(Map<String, String> instructions) {
    List<FileChange> files =
        Stream.of(PROJECT, instructions)
            .flatMap(texts -> texts.entrySet().stream())
            .map(file -> new FileChange(file.getKey(), null, Blob.of(file.getValue())))
            .toList();
    Linter linter = new Linter(Config.DEFAULT, LocalDate.now(ZoneOffset.UTC));
    return linter.inspect(Snapshot.empty().with(files));
  }
}
