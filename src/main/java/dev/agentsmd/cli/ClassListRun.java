package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.JsonReport;
import dev.agentsmd.report.Palette;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RulePage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Runs through what a check does, so that {@code bin/agentsmd} can archive the classes that it
 * loads. The rule pages stand in for a repository, since between them they have something for every
 * rule.
 */
final class ClassListRun {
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

  private static final Pattern OF_THE_ENGINE =
      Pattern.compile(
          "(dev/agentsmd/(?!server|github|model)|org/commonmark/(node|internal|parser|ext/gfm)/).*\\.class");

  private ClassListRun() {}

  /** Takes the folder of a checkout. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    QuickStart.begin();
    PrintWriter nowhere = new PrintWriter(OutputStream.nullOutputStream(), false, UTF_8);
    Terminal terminal = new Terminal(nowhere, nowhere, Terminal.system().environment(), false);
    Main.run(terminal, "check", arguments[0], "--rev", "HEAD", "--format", "json");
    Main.run(terminal, "check", arguments[0]);
    Main.run(terminal, "review", arguments[0], "--base", "HEAD");
    Main.run(terminal, "review", arguments[0], "--staged");
    String pages =
        Catalogue.ids().stream().map(id -> RulePage.of(id).markdown()).collect(joining("\n"));
    String examples = pages.replaceAll("(?s)```markdown\n(.*?)\n```\n", "$1\n");
    terminal.print(check(Map.of("AGENTS.md", examples, "GEMINI.md", pages)));
    terminal.print(check(Map.of("CLAUDE.md", "@api/AGENTS.md\n")));
    loadTheRest();
  }

  /**
   * A class that the archive lacks must be unzipped and verified, and one that no run needs costs
   * nothing.
   */
  private static void loadTheRest() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (String name :
          jar.stream().map(ZipEntry::getName).filter(OF_THE_ENGINE.asMatchPredicate()).toList()) {
        Class.forName(
            name.replace(".class", "").replace('/', '.'),
            false,
            ClassListRun.class.getClassLoader());
      }
    }
  }

  private static String check(Map<String, String> instructions) {
    List<FileChange> files =
        Stream.of(PROJECT, instructions)
            .flatMap(texts -> texts.entrySet().stream())
            .map(file -> new FileChange(file.getKey(), null, Blob.of(file.getValue())))
            .toList();
    Linter linter = new Linter(Config.DEFAULT, LocalDate.now(ZoneOffset.UTC));
    Inspection inspection = linter.inspect(Snapshot.empty().with(files));
    return TextReport.of(inspection, "", new Palette(false)) + JsonReport.of(inspection);
  }
}
