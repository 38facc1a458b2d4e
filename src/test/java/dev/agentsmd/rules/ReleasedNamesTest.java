package dev.agentsmd.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import java.util.List;
import org.junit.jupiter.api.Test;

@SuppressWarnings("deprecation") // The deprecated names are what is tested.
class ReleasedNamesTest {
  private static final String PROHIBITION = "- NEVER round a fare.\n";

  private final Workspace workspace =
      RuleTester.of("dead-path")
          .with(
              "AGENTS.md",
              """
              # Ferries

              - NEVER round a fare.
              - Use single quotes in TypeScript.
              - Run `npm test` and `npm run build`.

              ## `tickets/`

              Prices are in `tickets/prices.ts`.
              """)
          .with("tickets/AGENTS.md", "Keep prices in cents.\n")
          .with("package.json", "{\"scripts\": {\"test\": \"vitest\", \"build\": \"tsc\"}}\n")
          .with(".prettierrc", "{\"singleQuote\": true}\n")
          .tracking("tickets/prices.ts", "docs/conf.py")
          .inspect()
          .workspace();
  private final InstructionFile root = file("AGENTS.md");

  private InstructionFile file(String path) {
    return workspace.instructions().at(path).orElseThrow();
  }

  private Sentence sentence(String opening) {
    return root.document().passages().stream()
        .map(Passage::sentences)
        .flatMap(List::stream)
        .filter(sentence -> sentence.text().startsWith(opening))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void checksListsTheCommandsOfAnArea() {
    List<Checks> checks = Checks.of(workspace, "");

    assertThat(checks).containsExactly(new Checks("", List.of("npm run test")));
    assertThat(Checks.markdown(checks, "")).isEqualTo("- `npm run test`\n");
  }

  @Test
  void companyKnowsWhatLoadsTogether() {
    InstructionFile nested = file("tickets/AGENTS.md");

    assertThat(Company.loadTogether(nested, root, workspace)).isTrue();
    assertThat(Company.alwaysHas(root, nested, workspace)).isTrue();
    assertThat(Company.alwaysHas(nested, root, workspace)).isFalse();
  }

  @Test
  void deletionTakesAWholeItem() {
    Sentence sentence = sentence("NEVER");
    Step step = Deletion.ofLines(root, sentence.span());

    assertThat(root.source().text(((Step.Edit) step).replacement().span())).isEqualTo(PROHIBITION);
    assertThat(Deletion.of(root, sentence)).contains(step);
  }

  @Test
  void essentialsKnowsProhibitionsAndChecks() {
    List<Command> commands = Commands.in(root.document());

    assertThat(Essentials.isProhibition(sentence("NEVER"))).isTrue();
    assertThat(Essentials.isProhibition(sentence("Prices"))).isFalse();
    assertThat(Essentials.isShoutedProhibition(PROHIBITION)).isTrue();
    assertThat(Essentials.isShoutedProhibition("- Never round a fare.")).isFalse();
    assertThat(commands).map(Essentials::isRunnable).containsExactly(true, true);
    assertThat(commands).map(Essentials::isVerification).containsExactly(true, false);
    assertThat(commands).map(Essentials::isTest).containsExactly(true, false);
  }

  @Test
  void folderFocusFindsTheFolderOfASection() {
    assertThat(FolderFocus.of(sentence("Prices").passage().section(), root, workspace))
        .contains("tickets");
  }

  @Test
  void styleClaimFindsItsLanguageAndFormatter() {
    List<StyleClaim> claims = StyleClaim.in(root.document());

    assertThat(claims).map(StyleClaim::sentence).containsExactly(sentence("Use single"));
    assertThat(claims.get(0).languages(root)).containsExactly("typescript");
    assertThat(claims.get(0).formatter(root, workspace)).isPresent();
  }

  @Test
  void writableKeepsOutOfWorkflowsAndSites() {
    assertThat(Writable.isWritable("tickets/notes.md", workspace)).isTrue();
    assertThat(Writable.isWritable(".github/workflows/notes.md", workspace)).isFalse();
    assertThat(Writable.isPublishedSite("docs", workspace.tree())).isTrue();
  }
}
