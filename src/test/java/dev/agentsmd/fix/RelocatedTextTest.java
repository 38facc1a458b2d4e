package dev.agentsmd.fix;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.report.FixReport;
import dev.agentsmd.rules.RuleTester;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** How the files, pointers and answer of a relocation read. */
class RelocatedTextTest {
  private static final String HEAD =
      "# Ferries\n\nBooks crossings.\n\n## Checks\n\nRun `make test`.\n\n";
  private final RuleTester repository = RuleTester.of("file-too-long");

  private FixPlan slim(String chapters) {
    return repository.with("AGENTS.md", HEAD + chapters).plan();
  }

  private static String read(FixPlan plan, String path) {
    return plan.after().snapshot().read(path).orElseThrow().utf8();
  }

  private static String rows(String row) {
    return IntStream.range(0, 210)
        .mapToObj(n -> row.replace("{}", "" + n) + "\n")
        .collect(joining());
  }

  @Test
  void aTreeIsNamedForItsHeadingAndReadToFindSomething() {
    FixPlan plan = slim("## Repository Structure\n\n```\n" + rows("├── quay{}/") + "```\n");
    assertThat(read(plan, "AGENTS.md"))
        .contains("When you need to find where something lives, read [repository-structure.md]");
    assertThat(read(plan, "docs/agents/repository-structure.md"))
        .startsWith("## Repository Structure\n");
  }

  @Test
  void variablesAreReadToSetOne() {
    FixPlan plan =
        slim("## Environment\n\n| Name | Use |\n|---|---|\n" + rows("| `QUAY_{}` | A quay |"));
    assertThat(read(plan, "AGENTS.md")).contains("When you set or add an environment variable");
  }

  @Test
  void aTaskIsReadBeforeDoingIt() {
    assertThat(read(slim("## Adding a New Harbour\n\n" + RuleTester.filler(210)), "AGENTS.md"))
        .contains("Before adding a new harbour, read");
  }

  @Test
  void aPointerNamesThePathsThatExist() {
    repository.tracking("src/tides.ts");
    FixPlan plan =
        slim(
            "## Tide Tables\n\nThey are in `src/tides.ts`, not `old/tides.ts`. See `src/tides.ts`.\n\n"
                + RuleTester.filler(210));
    assertThat(read(plan, "AGENTS.md"))
        .contains("When a task involves tide tables or `src/tides.ts`, read");
  }

  @Test
  void aPointerNamesTheSubjectAndNotTheSortOfText() {
    assertThat(read(slim("## Key AIS Patterns\n\n" + RuleTester.filler(210)), "AGENTS.md"))
        .contains("When a task involves AIS, read [key-ais-patterns.md]");
  }

  @Test
  void aHeadingThatNamesNothingGivesWayToItsParts() {
    FixPlan plan =
        slim(
            "## Reference\n\n### Tide Tables\n\n"
                + RuleTester.filler(110)
                + "\n### Berth Codes\n\n"
                + RuleTester.filler("Stub", 110));
    assertThat(read(plan, "AGENTS.md"))
        .contains("When a task involves tide tables or berth codes, read [");
  }

  @Test
  void aThemeIsWidenedByTheSubjectsThatNobodyWouldExpectUnderIt() {
    FixPlan plan =
        slim(
            "## Setup\n\n### Prerequisites\n\n"
                + RuleTester.filler("Stub", 30)
                + "\n### Radar Quirks\n\n"
                + RuleTester.filler(210));
    assertThat(read(plan, "AGENTS.md"))
        .contains("run the project locally, or when a task involves radar quirks, read");
  }

  @Test
  void rulesBehindAPointerAreToBeFollowed() {
    FixPlan plan =
        slim("## Tide Tables\n\nA table must have a datum.\n\n" + RuleTester.filler(210));
    assertThat(read(plan, "AGENTS.md"))
        .contains("(docs/agents/tide-tables.md) and follow its rules.");
  }

  @Test
  void aChapterThatStaysPointsToThePartsThatLeftIt() {
    FixPlan plan =
        slim(
            "## Conventions\n\nAlways keep a change small.\n\n### Commits\n\nNever push to main.\n\n"
                + "### Berth Codes\n\n"
                + RuleTester.filler(210));
    assertThat(read(plan, "AGENTS.md"))
        .contains(
            """
            Always keep a change small.

            When a task involves berth codes, read [berth-codes.md](docs/agents/berth-codes.md).

            ### Commits
            """)
        .doesNotContain("Read when needed");
  }

  @Test
  void aSectionStaysWithTheSentenceThatAnnouncesIt() {
    String rules = "## Conventions\n\n### Commits\n\nNever push to main. Use these codes";
    String codes = "\n\n### Berth Codes\n\n" + RuleTester.filler(210);
    assertThat(slim(rules + ":" + codes).isEmpty()).isTrue();
    assertThat(slim(rules + "." + codes).isEmpty()).isFalse();
  }

  @Test
  void aLetteredNumberIsNoPartOfASubject() {
    assertThat(read(slim("## 12b. Tide Tables\n\n" + RuleTester.filler(210)), "AGENTS.md"))
        .contains("When a task involves tide tables, read [tide-tables.md]");
  }

  @Test
  void aFewLinesAreNotTornFromAChapterThatStays() {
    String page =
        "## Harbour\n\nNEVER moor astern.\n\n"
            + RuleTester.filler(178)
            + "\n### Berth Codes\n\n| Code | Use |\n|---|---|\n";
    String row = "| `QUAY` | A quay |\n";
    assertThat(slim(page + row.repeat(9)).isEmpty()).isTrue();
    assertThat(read(slim(page + row.repeat(10)), "AGENTS.md")).doesNotContain("### Berth Codes");
  }

  @Test
  void chaptersOnOneSubjectShareADocument() {
    FixPlan plan =
        slim(
            "## Radar Codes\n\n"
                + RuleTester.filler(110)
                + "\n## Radar Ranges\n\n"
                + RuleTester.filler("Stub", 110));
    assertThat(read(plan, "AGENTS.md")).contains("radar codes or radar ranges, read [radar.md]");
    assertThat(read(plan, "docs/agents/radar.md")).startsWith("# Radar\n\n## Radar Codes\n");
  }

  @Test
  void aStockNameTakesNoChapterOnAnotherSubject() {
    FixPlan plan =
        slim(
            "## Architecture\n\n"
                + RuleTester.filler(200)
                + "\n## Harbour Layers\n\n"
                + RuleTester.filler("Stub", 210));
    assertThat(plan.moves())
        .extracting(Moved::to)
        .containsExactly("docs/agents/architecture.md", "docs/agents/harbour-layers.md");
  }

  @Test
  void theAnswerHasOneTotalAndNamesOtherEdits() {
    repository.with("README.md", "[a](AGENTS.md#architecture)\n");
    assertThat(FixReport.text(slim("## Architecture\n\n" + RuleTester.filler(200))))
        .containsOnlyOnce("lines moved")
        .contains(
            "Also edited, to lead to the moved text: `README.md`.", "accounted for: none lost.");
  }
}
