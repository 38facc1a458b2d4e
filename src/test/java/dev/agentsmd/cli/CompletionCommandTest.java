package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionCommandTest {
  private static final String PRESS_TAB =
      """
      source "$0"
      COMP_LINE=$1 COMP_WORDS=($1)
      COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
      _complete_agentsmd
      echo "${COMPREPLY[@]}"
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "agentsmd rev, review",
    "agentsmd fix --dry, --dry-run",
    "agentsmd check --rule dead-pa, dead-path",
    "agentsmd fix --rule dead-pa, dead-path",
    "agentsmd explain dead-li, dead-link",
    "agentsmd context --agent code, codex",
    "agentsmd review --fail-on w, warning",
    "agentsmd audit --format sa, sarif"
  })
  void bashCompletes(String typed, String word) throws Exception {
    Path script = Files.writeString(folder.resolve("script"), Run.of("completion", "bash").out());
    Process bash =
        new ProcessBuilder("bash", "-c", PRESS_TAB, script.toString(), typed)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    assertThat(new String(bash.getInputStream().readAllBytes(), UTF_8).strip().split(" "))
        .contains(word);
  }

  @Test
  void anotherShellIsRefused() {
    Run.of("completion", "fish").failedWith("[BASH, ZSH]");
  }
}
