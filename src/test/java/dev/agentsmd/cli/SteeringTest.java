package dev.agentsmd.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.agentsmd.repo.TempRepo;
import dev.agentsmd.text.MadeUp;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SteeringTest {
  private static final String RULES =
      "# Ferries\n\nBooks crossings.\n\n## Rules\n\n- Run `npm test` before you commit.\n\n";
  private static final String PORTS =
      "## Ports\n\nDover is first, as [the rules](#rules) say.\nCalais is second.\n";
  private static final String LONG =
      RULES
          + "## Changelog\n\n"
          + IntStream.range(0, 520)
              .mapToObj(n -> "- 2024-01-05: Added route " + n + ".\n")
              .collect(joining());
  private static final String MARKER = "<!-- agentsmd-keep -->";

  @TempDir Path folder;
  private TempRepo repo;

  @BeforeEach
  void create() {
    repo = new TempRepo(folder).write("AGENTS.md", RULES + PORTS).commit();
  }

  private Run fix(String input, String... options) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Terminal terminal =
        new Terminal(
            new BufferedReader(new StringReader(input)),
            new PrintWriter(out),
            new PrintWriter(err),
            System.getenv(),
            true);
    int exit =
        Main.run(
            terminal,
            Stream.concat(Stream.of("fix", folder.toString()), Stream.of(options))
                .toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  private String movingPorts() {
    return Run.of("plan", folder)
        .out()
        .replace(
            "\"destinations\": []",
            """
        "destinations": [{"path": "docs/agents/ports.md", "title": "Harbours", "pointer": "When you add a port", "sections": [{"heading": "Ports"}]}]""");
  }

  @Test
  void aPrintedPlanFitsItsSchemaAndDoesWhatFixDoes() throws IOException {
    repo.write("AGENTS.md", LONG);
    Run plan = Run.of("plan", folder);
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
                .getSchema(Files.readString(Path.of("docs/plan.schema.json")))
                .validate(plan.json()))
        .isEmpty();
    assertThat(fix(plan.out(), "--plan", "-", "--dry-run").out())
        .contains("+## Changelog")
        .isEqualTo(fix("", "--dry-run").out());
  }

  @Test
  void keepUndoesAMove() {
    assertThat(fix(movingPorts(), "--plan", "-").exit()).isZero();
    assertThat(repo.read("AGENTS.md")).contains("When you add a port").doesNotContain("Dover");
    fix("", "--keep", "Prots").failedWith("Nearest: `Ports`");
    assertThat(fix("", "--keep", "ports").out()).contains("back from `docs/agents/ports.md`");
    assertThat(repo.read("AGENTS.md"))
        .isEqualTo(RULES + PORTS.replace("Dover", MARKER + "\n\nDover"));
    assertThat(folder.resolve("docs/agents/ports.md")).doesNotExist();
    fix(movingPorts(), "--plan", "-").failedWith("agentsmd-keep");
  }

  @Test
  void keepTakesAwayThePointerInAChapter() {
    String text = RULES + "#" + PORTS;
    repo.write("AGENTS.md", text);
    assertThat(fix(movingPorts(), "--plan", "-").exit()).isZero();
    assertThat(repo.read("AGENTS.md"))
        .startsWith(RULES + "When you add a port, read [ports.md](docs/agents/ports.md).\n");
    fix("", "--keep", "ports");
    assertThat(repo.read("AGENTS.md")).isEqualTo(text.replace("Dover", MARKER + "\n\nDover"));
  }

  @Test
  void keepLeavesARuleThatLinksToTheDocument() {
    String link = "[berths.md](docs/agents/berths.md)";
    for (String rule :
        List.of(
            "Never moor astern, whatever " + link + " says.",
            "- Never moor astern, whatever " + link + " says.",
            "When you moor, read " + link + ": Berths. Never moor astern.")) {
      repo.write("AGENTS.md", "# Ferries\n\n## Harbour\n\n" + rule + "\n");
      repo.write("docs/agents/berths.md", "## Berths\n\nA1 is long.\n");
      assertThat(fix("", "--keep", "berths").exit()).isZero();
      assertThat(repo.read("AGENTS.md"))
          .contains("Never moor astern", "A1 is long.")
          .doesNotContain("](docs/");
    }
  }

  @Test
  void aBadPlanChangesNothing() {
    String plan = movingPorts();
    String[][] faults = {
      {"\"version\": 1,", "\"version\": 1", "line 3, column 3"},
      {"\"title\"", "\"titel\"", "nearest is `title`"},
      {"AGENTS.md", "AGENT.md", "no instruction file"},
      {"\"checksum\": \"", "\"checksum\": \"0", "has changed since"},
      {"\"Ports\"}", "\"Port\"}", "no section `Port`"},
      {"\"Ports\"}", "\"Ports\"}, {\"heading\": \"Ports\"}", "overlaps"},
      {"\"Ports\"}", "\"Ports\", \"lines\": \"11-11\"}", "in two"},
      {"docs/agents", "..", "outside the repository"},
      {"docs/agents", "dist", "not writable"},
      {"a port", "a\\nport", "line break"},
      {"a port", "[a](b.md)", "markup"}
    };
    for (String[] fault : faults) {
      fix(plan.replace(fault[0], fault[1]), "--plan", "-").failedWith(fault[2]);
    }
    assertThat(repo.git("status", "--porcelain")).isEmpty();
  }

  @Test
  void someTextNeverMoves() {
    Map.of(
            "@notes.md",
            "an import",
            "<!-- BEGIN x -->\nText.\n<!-- END x -->",
            "a managed block",
            MadeUp.gitHubToken(),
            "a secret")
        .forEach(
            (text, cause) -> {
              repo.write("notes.md", "Tides.\n")
                  .write("CLAUDE.md", "@AGENTS.md\n")
                  .write("AGENTS.md", RULES + PORTS + "\n" + text + "\n");
              fix(movingPorts(), "--plan", "-").failedWith(cause);
            });
  }

  @Test
  void anAmbiguousHeadingIsNamedByItsPlace() {
    repo.write("AGENTS.md", RULES + PORTS + "\n### Rules\n\nMoor astern.\n");
    fix("", "--keep", "Rules").failedWith("`AGENTS.md:14` for `Ports > Rules`");
    fix("", "--keep", "Ports > Rules");
    assertThat(repo.read("AGENTS.md")).contains("### Rules\n\n" + MARKER);
  }

  @Test
  void asksAboutEachMove() {
    repo.write("AGENTS.md", LONG);
    Run.of("fix", folder, "--interactive").failedWith("needs a terminal");
    assertThat(fix("", "--interactive").err()).contains("input ended");
    assertThat(fix("n\n".repeat(5), "--interactive").err()).contains("Move `Changelog`");
    assertThat(repo.read("AGENTS.md")).isEqualTo(LONG);
    fix("k\n", "--interactive", "--rule", "file-too-long");
    assertThat(repo.read("AGENTS.md")).contains(MARKER, "route 519");
  }

  @Test
  void tellsEachFileApartAndSlimsOneAlone() {
    String other = LONG.replace("route", "berth");
    repo.write("AGENTS.md", LONG).write("kiosk/AGENTS.md", other);
    assertThat(fix("", "--dry-run").err())
        .contains("`AGENTS.md`: 530 → ", "`kiosk/AGENTS.md`: 530 → ");
    Run.of("fix", folder.resolve("AGENTS.md"));
    assertThat(repo.read("AGENTS.md")).doesNotContain("route 519");
    assertThat(repo.read("kiosk/AGENTS.md")).isEqualTo(other);
  }
}
