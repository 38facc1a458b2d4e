package dev.agentsmd.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.Snapshot;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people really save them. */
class FileFormsTest {
  private static final String TEXT =
      """
      # Café ferries

      - Fares are in `src/gone.ts`.
      - Write clean code.
      - Run `npm run nope`.
      """;

  private static List<String> places(byte[] file) {
    Snapshot snapshot =
        new MemorySnapshot(
            Map.of(
                "AGENTS.md",
                Blob.of(file),
                "src/a.ts",
                Blob.of(""),
                "package.json",
                Blob.of("{}"),
                "api/AGENTS.md",
                Blob.of("See [x](gone.md).\n")),
            true);
    return new Linter(Config.DEFAULT, RuleTester.TODAY)
        .inspect(snapshot).findings().stream()
            .map(finding -> finding.rule() + ":" + finding.line())
            .toList();
  }

  private static final List<String> PLAIN =
      List.of("dead-path:3", "vague-instruction:4", "dead-command:5", "dead-link:1");

  @Test
  void everyFormGivesTheSameFindings() {
    assertThat(
            List.of(
                TEXT,
                TEXT.replace("\n", "\r\n"),
                "\uFEFF" + TEXT,
                TEXT.strip(),
                TEXT.replace("- ", "*\t"),
                TEXT.replace("- ", "1. "),
                TEXT.replace("# Café ferries\n", "Café ferries\n==="),
                TEXT.replace("# Café ferries\n", "---\n---")))
        .allSatisfy(form -> assertThat(places(form.getBytes(UTF_8))).isEqualTo(PLAIN));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void anotherEncodingAddsOneFinding(Charset charset) {
    assertThat(places(TEXT.getBytes(charset)))
        .startsWith("bad-encoding:1")
        .endsWith(PLAIN.toArray(String[]::new))
        .hasSize(5);
  }

  @Test
  void anUnreadableFileGetsOneFindingAndTheRestIsChecked() {
    assertThat(places(new byte[] {1, 2, 0, 0, 0})).containsExactly("bad-encoding:1", "dead-link:1");
    assertThat(places("x\n".repeat(Blob.MAX_BYTES).getBytes(UTF_8)))
        .containsExactly("file-too-long:1", "dead-link:1");
  }
}
