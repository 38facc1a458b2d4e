package dev.agentsmd.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.agentsmd.agents.Agents;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.rules.Catalogue;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigReaderTest {
  private static Config read(String yaml) {
    return ConfigReader.read(Blob.of(yaml), Catalogue.ids());
  }

  @Test
  void readsEveryKey() {
    Config config =
        read(
            """
        rules: {dead-path: off, secret: warning}
        exclude: [legacy/**]
        budget: {root-lines: 120}
        overrides:
          - paths: apps/**
            rules: {dead-path: error}
            budget: {nested-lines: 50}
        agents: [claude]
        comment-on: error
        fail-on: warning
        drafts: false
        relocate-to: notes/
        sections: [purpose]
        """);
    assertThat(config.level("dead-path", "AGENTS.md")).contains(Severity.OFF);
    assertThat(config.level("dead-path", "apps/a/AGENTS.md")).contains(Severity.ERROR);
    assertThat(config.budgetFor("apps/a/AGENTS.md")).isEqualTo(new Budget(120, 50, 150));
    assertThat(config.excludes("legacy/AGENTS.md")).isTrue();
    assertThat(
            List.of(
                config.agents(),
                config.commentOn(),
                config.failOn(),
                config.drafts(),
                config.relocateTo(),
                config.sections()))
        .isEqualTo(
            List.of(
                List.of(Agents.CLAUDE),
                Severity.ERROR,
                Optional.of(Severity.WARNING),
                false,
                Optional.of("notes"),
                List.of("purpose")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "drafts: true;exlude: []|:2: unknown key `exlude`. Did you mean `exclude`?",
        "rules:;  dead-pth: off|:2: unknown rule `dead-pth`. Did you mean `dead-path`?",
        "drafts: no|unknown value `no`. Use one of `false`",
        "fail-on: warn|Did you mean `warning`?",
        "budget: {root-lines: -1}|not a whole number",
        "relocate-to: ../x|not a folder inside",
        "drafts: true;drafts: false|:2: `drafts` is set twice",
        "rules: [a|not valid YAML",
        "- a|expected `key: value`"
      })
  void namesTheLineAndTheNearestWord(String lines, String message) {
    assertThatThrownBy(() -> read(lines.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void readsAnEmptyFileAndAnyEncoding() {
    assertThat(read("# nothing\n")).isEqualTo(Config.DEFAULT);
    assertThat(
            ConfigReader.read(
                    Blob.of("drafts: false\r\n".getBytes(StandardCharsets.UTF_16)), List.of())
                .drafts())
        .isFalse();
  }

  @Test
  void theSchemaHasTheSameKeysAndAgents() throws IOException {
    JsonNode schema = new ObjectMapper().readTree(Path.of("docs/agentsmd.schema.json").toFile());
    assertThat(schema.path("properties").fieldNames())
        .toIterable()
        .containsExactlyElementsOf(ConfigReader.KEYS);
    assertThat(schema.at("/properties/agents/items/enum"))
        .extracting(JsonNode::asText)
        .isEqualTo(Agents.ids());
  }
}
