package dev.agentsmd;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.document.Command;
import dev.agentsmd.document.Commands;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.project.Ecosystem;
import dev.agentsmd.project.Project;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.report.Palette;
import dev.agentsmd.report.TextReport;
import dev.agentsmd.rules.Catalogue;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.rules.Linter;
import dev.agentsmd.rules.RuleTester;
import dev.agentsmd.text.Span;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;

/** Our own parsers take any text: they neither fail nor hang, and their spans stay in the text. */
class ParserPropertiesTest {
  private static final List<String> SCRAPS =
      List.of(
          ("\n§\n\n§\r\n§ §  §\t§`§```§```sh\n§~~~§|§|---|\n§[§]§](§)§(§#§# §@§/§../§\\§- §1. §> §<§>§<!--§-->§*§_§\"§'§$§$(§=§:§:=§%§&&§;§<<§---\n§.§,§{§}§😀§漢§\u202E§"
                  + "npm run §pnpm --filter §cd §make -C §mvn -pl §./gradlew :§uv run §just"
                  + " §include §import '§define §"
                  + "src/a.ts§a.md§globs: §name: §Never use §Node 18§├── §/agentsmd §@@ -1"
                  + " +§99999999999§ @@§a§0")
              .split("§"));

  @Provide
  Arbitrary<String> text() {
    Arbitrary<String> scrap =
        Arbitraries.frequencyOf(
            Tuple.of(20, Arbitraries.of(SCRAPS)),
            Tuple.of(1, Arbitraries.strings().ofMaxLength(4)));
    return scrap.list().ofMaxSize(60).map(scraps -> String.join("", scraps));
  }

  @Property(tries = 3000, seed = "1")
  void shellLinesKeepTheirSpans(@ForAll("text") String text) {
    Document document = Document.parse("```sh\n" + text + "\n```\n\n`" + text + "`\n");
    Span whole = document.source().whole();
    for (Command command : Commands.in(document)) {
      assertThat(command.words()).isNotEmpty().allMatch(word -> whole.contains(word.span()));
      for (Ecosystem ecosystem : Project.ECOSYSTEMS) {
        assertThat(ecosystem.parse(command))
            .allMatch(use -> command.span().contains(use.target().span()));
      }
    }
  }

  @Property(tries = 3000, seed = "2")
  void frontMatterKeepsItsSpans(@ForAll("text") String text) {
    Document document = Document.parse("---\nglobs: " + text + "\n---\n");
    document
        .frontMatter()
        .ifPresent(
            matter -> {
              for (FrontMatter.Field field : matter.fields()) {
                assertThat(document.source().text(field.valueSpan())).isEqualTo(field.written());
                assertThat(field.list()).doesNotContain("");
              }
              matter
                  .yamlFault()
                  .ifPresent(
                      fault ->
                          assertThat(fault.line()).isBetween(1, document.source().lineCount()));
            });
  }

  @Property(tries = 1000, seed = "3")
  void everyManifestReads(@ForAll("text") String text) {
    Snapshot snapshot = MemorySnapshot.of("a", text);
    for (Ecosystem ecosystem : Project.ECOSYSTEMS) {
      assertThat(ecosystem.read("manifest", text, snapshot).path()).isEqualTo("manifest");
    }
  }

  @Property(tries = 1000, seed = "4")
  void noRuleFails(@ForAll("text") String text, @ForAll("text") String other) {
    Snapshot snapshot =
        MemorySnapshot.of(
            "AGENTS.md",
            text,
            ".cursor/rules/a.mdc",
            "---\nglobs: " + other + "\n---\n" + text,
            "Makefile",
            other,
            ".gitignore",
            other,
            "src/a.ts",
            "");
    Inspection inspection =
        new Linter(Config.DEFAULT, RuleTester.TODAY).enabling(Catalogue.ids()).inspect(snapshot);
    assertThat(inspection.gaps()).isEmpty();
    assertThat(TextReport.of(inspection, "", new Palette(false))).doesNotContain("\u202E", "\r");
  }
}
