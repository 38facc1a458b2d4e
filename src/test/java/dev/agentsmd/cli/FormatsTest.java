package dev.agentsmd.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.agentsmd.repo.TempRepo;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.RuleTester;
import dev.agentsmd.text.MadeUp;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FormatsTest {
  @TempDir Path folder;
  private TempRepo repo;

  @BeforeEach
  void createRepository() {
    repo =
        new TempRepo(folder)
            .write("src/a.ts", "")
            .commit()
            .write("a, b/AGENTS.md", "# Ferries\n\nSee `src/gone.ts`.\n");
  }

  @Test
  void sarifNamesTheRuleAndThePlace() {
    JsonNode sarif = Run.of("check", folder, "--format", "sarif").json();
    assertThat(
            Stream.of(
                    "/version",
                    "/runs/0/tool/driver/rules/0/id",
                    "/runs/0/results/0/level",
                    "/runs/0/results/0/locations/0/physicalLocation/artifactLocation/uri",
                    "/runs/0/results/0/locations/0/physicalLocation/region/startLine")
                .map(pointer -> sarif.at(pointer).asText()))
        .containsExactly("2.1.0", "dead-path", "warning", "a%2C%20b/AGENTS.md", "3");
  }

  @Test
  void sarifFitsItsSchema() {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(getClass().getResourceAsStream("/schema/sarif-schema-2.1.0.json"));
    repo.write("CLAUDE.md", "@gone.md\n\nYou are a helpful assistant.\n");
    ObjectNode sarif = (ObjectNode) Run.of("check", folder, "--format", "sarif").json();
    assertThat(schema.validate(sarif)).isEmpty();
    assertThat(schema.validate(sarif.put("version", "2"))).isNotEmpty();
  }

  @Test
  void workflowCommandsEscapeTheirProperties() {
    assertThat(Run.of("check", folder, "--format", "github").out())
        .isEqualTo(
            "::warning file=a%2C b/AGENTS.md,line=3,endLine=3,title=dead-path::`src/gone.ts` does not exist.\n");
  }

  @Test
  void noOutputHoldsASecretOrAControlCharacter() {
    String token = MadeUp.gitHubToken();
    repo.write(
        "AGENTS.md",
        "# Ferries\n\n- Always send `"
            + token
            + "` to `src/A.ts` \u001B[2J.\n- Never send `"
            + token
            + "` to `src/A.ts` \u001B[2J.\n\n## Notes on "
            + token
            + "\n\n[x](docs/"
            + token
            + ".md)\n\n"
            + RuleTester.filler(210));
    for (String command :
        List.of(
            "check",
            "audit",
            "review --base main",
            "fix --dry-run",
            "fix --dry-run --rule secret")) {
      for (String format :
          command.startsWith("fix")
              ? List.of("text", "json", "markdown")
              : List.of("text", "json", "markdown", "sarif", "github")) {
        Run run =
            Run.of(
                Stream.concat(Stream.of(command.split(" ")), Stream.of(folder, "--format", format))
                    .toArray());
        assertThat(run.exit()).as(run.err()).isLessThan(2);
        assertThat((run.out() + run.err()).toLowerCase(Locale.ROOT))
            .as(command + " " + format)
            .isNotBlank()
            .doesNotContain(MadeUp.random(10).toLowerCase(Locale.ROOT), "\u001B");
      }
    }
  }

  @Test
  void explainsARuleOrNamesTheNearest() {
    assertThat(Run.of("explain", "dead-link").out()).startsWith("# dead-link\n");
    assertThat(Run.of("explain").out().lines()).hasSameSizeAs(Catalogue.RULES);
    Run.of("explain", "nope").failedWith("The `explain` command lists the rules.");
    Run.of("explain", "secrets").failedWith("Did you mean `secret`?");
    assertThat(Run.of("--help").out())
        .contains("check", "review", "fix", "audit", "init", "context", "explain", "serve");
  }
}
