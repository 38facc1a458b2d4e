package dev.agentsmd;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RulePage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The rule index and the schema's ids come from the catalogue. With {@code -Dlistings=write} this
 * test rewrites them.
 */
class ListingsTest {
  private static void assertCurrent(String file, String from, String to, String expected)
      throws IOException {
    String text = Files.readString(Path.of(file)).replace("\r\n", "\n");
    int start = text.indexOf(from) + from.length();
    String current =
        text.substring(0, start)
            + expected
            + (to.isEmpty() ? "" : text.substring(text.indexOf(to, start)));
    if ("write".equals(System.getProperty("listings"))) {
      Files.writeString(Path.of(file), current);
    } else {
      assertThat(text)
          .as("run ./mvnw test -Dtest=ListingsTest -Dlistings=write")
          .isEqualTo(current);
    }
  }

  @Test
  void theIndexListsEveryRule() throws IOException {
    assertCurrent(
        "docs/rules.md",
        "|---|---|---|\n",
        "",
        Catalogue.RULES.stream()
            .map(Rule::info)
            .map(
                info ->
                    "| [`"
                        + info.id()
                        + "`](rules/"
                        + info.id()
                        + ".md) | "
                        + info.level().id()
                        + " | "
                        + RulePage.of(info.id()).summary()
                        + " |\n")
            .collect(joining()));
  }

  @Test
  void theSchemaListsEveryRule() throws IOException {
    assertCurrent(
        "docs/agentsmd.schema.json",
        "\"propertyNames\": {\n        \"enum\": [\n",
        "\n        ]",
        Catalogue.ids().stream().map(id -> "          \"" + id + "\"").collect(joining(",\n")));
  }

  @Test
  void everyPageBelongsToARule() throws IOException {
    try (Stream<Path> pages = Files.list(Path.of("docs/rules"))) {
      assertThat(pages.map(page -> page.getFileName().toString().replace(".md", "")))
          .containsExactlyInAnyOrderElementsOf(Catalogue.ids());
    }
  }
}
