package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.repo.TempRepo;
import dev.agentsmd.rules.RuleTester;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandLineTest {
  @TempDir Path folder;
  private TempRepo repo;

  @BeforeEach
  void createRepository() {
    repo =
        new TempRepo(folder)
            .write("AGENTS.md", "# Ferries\n\nFares are in `src/fares.ts`.\n")
            .write("src/fares.ts", "export const fare = 1;\n")
            .write("src/index.ts", "")
            .commit();
  }

  private void renameOnABranch() {
    repo.git("checkout", "-qb", "topic");
    repo.git("mv", "src/fares.ts", "src/prices.ts");
  }

  @Test
  void aCleanTreeExitsZero() {
    assertThat(Run.of("check", folder))
        .isEqualTo(new Run(0, "No findings in 1 instruction file.\n", ""));
  }

  @Test
  void textUnderlinesTheSpan() {
    renameOnABranch();
    assertThat(Run.of("review", folder, "--base", "main"))
        .isEqualTo(
            new Run(
                1,
                """
        AGENTS.md:3 warning dead-path
          `src/fares.ts` was renamed to `src/prices.ts`.
          3 | Fares are in `src/fares.ts`.
            |               ^^^^^^^^^^^^
          fix: Replace with `src/prices.ts`

        1 new warning in 1 instruction file. `agentsmd fix --base main %s` has a safe fix for 1.
        """
                    .formatted(folder),
                ""));
    assertThat(Run.in(Map.of(), true, "check", folder).out()).contains("\u001B[1;33m");
    assertThat(Run.in(Map.of("NO_COLOR", "1"), true, "check", folder).out())
        .doesNotContain("\u001B");
  }

  @Test
  void jsonHasTheDocumentedShape() {
    renameOnABranch();
    repo.commit();
    JsonNode report =
        Run.of("review", folder, "--base", "main", "--head", "topic", "--format", "json").json();
    assertThat(report.path("version").asInt()).isEqualTo(1);
    assertThat(report.path("files").toString()).isEqualTo("[{\"path\":\"AGENTS.md\",\"lines\":3}]");
    assertThat(report.path("findings").toString().replace('"', '\''))
        .isEqualTo(
            "[{'rule':'dead-path','severity':'warning','path':'AGENTS.md','line':3,'endLine':3,'subject':'src/fares.ts',"
                + "'message':'`src/fares.ts` was renamed to"
                + " `src/prices.ts`.','fix':{'safe':true,'summary':'Replace with"
                + " `src/prices.ts`'}}]");
  }

  @Test
  void theThresholdAndTheRevisionDecideTheExitCode() {
    renameOnABranch();
    assertThat(Run.of("check", folder).exit()).isEqualTo(1);
    assertThat(Run.of("check", folder, "--fail-on", "error").exit()).isZero();
    assertThat(Run.of("check", folder, "--rev", "main").exit()).isZero();
  }

  @Test
  void aDryRunPrintsThePatchThatFixApplies(@TempDir Path scratch) throws IOException {
    renameOnABranch();
    repo.write(
        "AGENTS.md", "# Ferries\r\n\r\nFares are in `src/fares.ts`.\r\n\r\nAn uncommitted line");
    Path patch =
        Files.writeString(
            scratch.resolve("fix.patch"),
            Run.of("fix", folder, "--base", "main", "--dry-run").out());
    assertThat(repo.read("AGENTS.md")).contains("fares.ts");
    assertThat(Files.readString(patch)).containsSubsequence("-Fares", "+Fares");

    assertThat(Run.of("fix", folder, "--base", "main").exit()).isZero();

    assertThat(repo.read("AGENTS.md"))
        .isEqualTo("# Ferries\r\n\r\nFares are in `src/prices.ts`.\r\n\r\nAn uncommitted line");
    repo.git("apply", "--reverse", patch.toString());
    assertThat(repo.read("AGENTS.md")).contains("fares.ts");
  }

  @Test
  void aVastChangeIsStillAPatchThatApplies(@TempDir Path scratch) throws IOException {
    repo.write(
        "AGENTS.md",
        "# Ferries\n\n## Overview\n\nBoats.\n\n## Architecture\n\n" + RuleTester.filler(9000));
    Path patch =
        Files.writeString(scratch.resolve("fix.patch"), Run.of("fix", folder, "--dry-run").out());
    repo.git("apply", patch.toString());
    assertThat(Run.of("check", folder).exit()).isZero();
  }

  @Test
  void aFaultWithoutAFixIsNotPassedOffAsClean() {
    repo.write("AGENTS.md", "- Read [the fares](nope.md).\n");
    assertThat(Run.of("fix", folder).out()).contains("Nothing to fix without a person's decision.");
  }

  @Test
  void aChoiceIsAppliedOnlyByName() {
    repo.write("AGENTS.md", "- Fares are in cents.\n- Write clean code.\n");
    assertThat(Run.of("fix", folder).out())
        .contains("Nothing to fix", "`agentsmd fix --rule vague-instruction`");
    Run.of("fix", folder, "--rule", "vague-instruction");
    assertThat(repo.read("AGENTS.md")).isEqualTo("- Fares are in cents.\n");
  }

  @Test
  void checksAPlainFolder(@TempDir Path plain) throws IOException {
    Files.writeString(plain.resolve("CLAUDE.md"), "Write clean code.\n");
    assertThat(Run.of("check", plain).out()).contains("vague-instruction");
    Run.of("review", plain, "--base", "main").failedWith("not a git repository");
  }

  @Test
  void badInputGetsOneLineAndExitTwo() {
    Run.of("check", folder.resolve("absent")).failedWith("No such folder");
    Run.of("check", folder, "--rev", "nope").failedWith("Unknown revision: nope");
    Run.of("chek").failedWith("Did you mean `check`?");
    Run.of("fix", folder, "--rule", "dead-pth").failedWith("Did you mean `dead-path`?");
    Run.of("check", folder, "--format", "xml").failedWith("--format");
  }

  @Test
  void badSettingsGetOneLineAndExitTwo() {
    Map<String, String> environment =
        new HashMap<>(
            Map.of(
                "GITHUB_API_URL",
                "http://127.0.0.1:9",
                "HOST",
                "127.0.0.1",
                "PORT",
                "0",
                "AGENTSMD_DATA_DIR",
                folder.resolve("data").toString(),
                "GITHUB_APP_ID",
                "1"));
    Run.in(environment, false, "serve").failedWith("GITHUB_WEBHOOK_SECRET");
    environment.putAll(
        Map.of(
            "GITHUB_WEBHOOK_SECRET",
            "s",
            "GITHUB_PRIVATE_KEY_PATH",
            folder.resolve("absent.pem").toString()));
    Run.in(environment, false, "serve").failedWith("cannot read");
    environment.put("GITHUB_PRIVATE_KEY", "not a key");
    Run.in(environment, false, "serve").failedWith("private key");
    environment.put("PORT", "http");
    Run.in(environment, false, "serve").failedWith("PORT");
  }

  @Test
  void aCheckWithNoOptionActsAsOneWithTheDefaults() {
    renameOnABranch();
    for (Path place : List.of(folder, folder.resolve("missing"))) {
      assertThat(Run.of("check", place)).isEqualTo(Run.of("check", place, "--format", "text"));
    }
    Run.of("check", "a\0b").failedWith("Nul character");
  }
}
