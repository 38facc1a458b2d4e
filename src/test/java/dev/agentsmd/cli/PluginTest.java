package dev.agentsmd.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.agentsmd.repo.TempRepo;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The skill and its hook, as they are shipped. */
class PluginTest {
  private static final Path PLUGIN = Path.of("skills/agentsmd").toAbsolutePath();

  @TempDir Path folder;
  @TempDir Path bin;

  @Test
  void ourOwnCheckPassesOnBoth() throws IOException {
    TempRepo repo = new TempRepo(folder);
    for (String file :
        List.of(
            "SKILL.md", ".claude-plugin/plugin.json", "hooks/hooks.json", "hooks/check-edit.sh")) {
      repo.write("skills/agentsmd/" + file, Files.readString(PLUGIN.resolve(file)));
    }

    JsonNode report = Run.of("check", folder, "--format", "json").json();
    assertThat(report.path("files")).isNotEmpty();
    assertThat(report.path("findings")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'my notes/AGENTS.md',[a](gone.md),2",
    "AGENTS.md,Books crossings.,0",
    "README.md,[a](gone.md),0"
  })
  void theHookTellsTheAgentOfAFaultInAnInstructionFile(String path, String text, int exit)
      throws Exception {
    new TempRepo(folder).write(path, "# Ferries\n\n" + text + "\n");
    Files.writeString(
        bin.resolve("agentsmd"),
        "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 dev.agentsmd.cli.Main \"$@\"\n"
            .formatted(System.getProperty("java.home")));
    assertThat(bin.resolve("agentsmd").toFile().setExecutable(true)).isTrue();
    ProcessBuilder hook =
        new ProcessBuilder("sh", PLUGIN.resolve("hooks/check-edit.sh").toString());
    hook.environment().put("PATH", bin + ":" + System.getenv("PATH"));
    hook.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Map<String, String> call =
        Map.of(
            "file_path",
            folder.resolve(path).toString(),
            "content",
            "{\"file_path\": \"CLAUDE.md\"}");

    Process process = hook.start();
    try (OutputStream input = process.getOutputStream()) {
      new ObjectMapper().writeValue(input, Map.of("tool_name", "Write", "tool_input", call));
    }
    String told = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(told).isEqualTo(exit);
    assertThat(told.contains("dead-link")).isEqualTo(exit == 2);
  }
}
