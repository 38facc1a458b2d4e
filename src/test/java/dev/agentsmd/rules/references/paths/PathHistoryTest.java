package dev.agentsmd.rules.references.paths;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.repo.LocalRepository;
import dev.agentsmd.repo.TempRepo;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What history adds to the rules about paths. */
class PathHistoryTest {
  private final Linter linter = new Linter(Config.DEFAULT, RuleTester.TODAY);
  private TempRepo repo;
  private String commit;

  @BeforeEach
  void removeAndRename(@TempDir Path folder) {
    repo = new TempRepo(folder);
    List.of(
            "src/index.ts",
            "src/fares.ts",
            "src/tax.ts",
            "kiosk/main.go",
            "docs/plan.md",
            "docs/tone.md",
            "docs/archive/tariff.md")
        .forEach(path -> repo.write(path, "Item " + path.hashCode()));
    repo.commit().git("rm", "-rq", "kiosk", "src/tax.ts", "docs/plan.md");
    repo.git("mv", "src/fares.ts", "src/prices.ts");
    repo.git("mv", "docs/tone.md", "docs/voice.md");
    commit = repo.commit().git("rev-parse", "HEAD").substring(0, 7);
  }

  private List<String> check(String text) {
    try (LocalRepository local = LocalRepository.open(repo.write("CLAUDE.md", text).root())) {
      return linter.inspect(local.current()).findings().stream()
          .filter(finding -> finding.rule().startsWith("dead-"))
          .map(finding -> finding.severity().id() + " " + finding.message().replace(commit, "C"))
          .toList();
    }
  }

  @Test
  void reportsWhatTheWordsAloneWouldLetGo() {
    assertThat(check("Terminals run `kiosk/`.\n\nGenerated types suit `index.ts` and `tax.ts`.\n"))
        .containsExactly(
            "warning `kiosk/` was deleted in C.", "warning `tax.ts` was deleted in C.");
  }

  @Test
  void passesWhatIsMadeAnewOrSaidToBeGone() {
    assertThat(check("Write your plan to `docs/plan.md`.\n\n`src/tax.ts` was removed.\n"))
        .isEmpty();
  }

  @Test
  void whatNeverExistedIsANoteUnlessMoreSpeaksForIt() {
    assertThat(check("See `src/berths.ts`, `src/index.tsx` and [a](docs/a1.md).\n"))
        .map(finding -> finding.split(" ")[0])
        .containsExactly("note", "warning", "warning");
  }

  @Test
  void anArchivedDocumentDrawsOnlyNotes() {
    repo.write("docs/archive/tariff.md", "Levies are in `src/tax.ts`.\n");
    assertThat(check("@docs/archive/tariff.md\n"))
        .containsExactly("note `src/tax.ts` was deleted in C.");
  }

  @Test
  void followsARenameToASafeFix() {
    String text = "See `src/fares.ts` and [the style](docs/tone.md).\n\n@docs/tone.md\n";
    assertThat(check(text))
        .hasSize(3)
        .contains("warning `src/fares.ts` was renamed to `src/prices.ts` in C.");
    try (LocalRepository local = LocalRepository.open(repo.root())) {
      local.write(FixRequest.ALL.plan(linter.inspect(local.current()), linter).changes());
    }
    assertThat(repo.read("CLAUDE.md"))
        .isEqualTo(text.replace("fares", "prices").replace("tone", "voice"));
  }

  @Test
  void anOldFaultIsNotNewInAReview() {
    repo.write("CLAUDE.md", "Terminals run `kiosk/` and `src/tax.ts`.\n").commit();
    try (LocalRepository local = LocalRepository.open(repo.write("src/more.ts", "").root())) {
      assertThat(Review.of(local.change("HEAD", null), linter).added()).isEmpty();
    }
  }

  @Test
  void aFolderThatACommandMayFillAgainIsOnlyNoted() {
    repo.write("docs/surveys/first.md", "Tides").commit().git("rm", "-rq", "docs/surveys");
    repo.commit().write(".claude/commands/survey.md", "Read `docs/surveys/` and `src/tax.ts`.\n");
    assertThat(check("Books crossings.\n"))
        .satisfiesExactly(
            folder -> assertThat(folder).startsWith("note `docs/surveys/` was deleted"),
            file -> assertThat(file).startsWith("warning `src/tax.ts` was deleted"));
  }

  @Test
  void aPathThatNeverWasIsAWarningBesideARealSibling() {
    assertThat(check("- Fares are in `src/prices.ts`.\n- Refunds are in `src/refunds.ts`.\n"))
        .containsExactly("warning `src/refunds.ts` does not exist.");
  }
}
