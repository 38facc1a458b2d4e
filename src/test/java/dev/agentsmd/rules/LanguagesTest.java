package dev.agentsmd.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.document.Document;
import dev.agentsmd.rules.analysis.EssentialText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules that read words, in the languages other than English. */
class LanguagesTest {
  private static final String GREEK = "Οι ναύλοι αποθηκεύονται σε λεπτά και ποτέ ως δεκαδικοί.\n";

  private final RuleTester deadPath =
      RuleTester.of("dead-path").tracking("src/fares/rates.ts", "src/fares/tax.ts");

  @Test
  void flagsAPathThatIsSaidToBeThere() {
    deadPath.flagsEach(
        """
        票价的计算在 `src/fares/zones.ts` 中。
        不要修改 `src/fares/zones.ts` 的内容。
        不要在周末发布任何涉及票价和座位的改动因为值班的同事很少而且相关的逻辑全部集中在 `src/fares/zones.ts` 中。
        運賃の計算は `src/fares/zones.ts` にある。
        `src/fares/zones.ts` は編集しないでください。
        `src/fares/zones.ts` を使い、浮動小数点は使わない。
        요금 계산은 `src/fares/zones.ts` 에 있다.
        `src/fares/zones.ts` 는 수정하지 마세요.
        Todo el cálculo de las tarifas pertenece a `src/fares/zones.ts`.
        O cálculo das tarifas para uma viagem fica no `src/fares/zones.ts`.
        Was der Tarif kostet und wie, steht in `src/fares/zones.ts`.
        Le module dont les tarifs dépendent est `src/fares/zones.ts`.
        Расчёт тарифов находится в `src/fares/zones.ts`.
        """);
  }

  @Test
  void passesAPathThatIsGoneForbiddenOrYetToBeMade() {
    deadPath.passesEach(
        """
        請勿在這裡使用 `src/fares/zones.ts`。
        请先创建 `src/fares/zones.ts`。
        `src/fares/zones.ts` は使わないでください。
        `src/fares/zones.ts`、`src/fares/bands.ts` は使わない。
        `src/fares/zones.ts` があれば読む。
        `src/fares/zones.ts` 는 사용하지 마세요.
        `src/fares/zones.ts` 파일은 삭제되었다.
        El archivo `src/fares/zones.ts` ya no existe en el proyecto.
        Não use o arquivo `src/fares/zones.ts` em uma rota.
        Die Datei `src/fares/zones.ts` bitte nicht verwenden.
        Pour les zones, créez `src/fares/zones.ts`.
        Файл `src/fares/zones.ts` удалён и не нужен.
        """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          true  | 注意：請勿在主分支上直接提交。
          false | 这个模块的接口不要求登录。
          true  | main に直接プッシュしないでください。
          false | エラーがないことを確認する。
          true  | main 브랜치에 직접 푸시하지 마세요.
          false | 요금은 정수로 저장한다.
          true  | No modifiques los archivos que genera el compilador.
          true  | Não edite os arquivos em uma pasta gerada.
          false | No servidor, os arquivos ficam em uma pasta com cache.
          true  | Die Migrationen und das Schema nicht ändern.
          true  | Ne modifiez pas les fichiers dans le dossier.
          true  | Никогда не пушьте в main.
          """)
  void knowsAProhibitionAtEitherEndOfASentence(boolean expected, String sentence) {
    Document document =
        deadPath.with("AGENTS.md", sentence).inspect().workspace().files().get(0).document();
    assertThat(EssentialText.isProhibition(document.passages().get(0).sentences().get(0)))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          專案的簡介, 技術棧, 常用指令, 程式碼規範
          プロジェクトの概要, 技術スタック, コマンド, 規約
          프로젝트 개요, 기술 스택, 명령어, 규칙
          Resumen, Tecnologías, Comandos, Reglas para el código
          Überblick, Architektur, Befehle, Regeln für das Team
          Обзор, Стек, Команды, Правила для кода
          """)
  void namesOnlyTheSectionThatIsMissing(String titles) {
    String text = "## " + titles.replace(", ", "\n## ") + "\n";
    assertThat(RuleTester.of("missing-section").with("AGENTS.md", text).inspect().findings())
        .extracting(Finding::message)
        .containsExactly("There is no section on `setup`.");
  }

  @Test
  void saysOnceWhichFilesHaveNoVocabulary() {
    Inspection inspection =
        RuleTester.of("missing-section")
            .with("AGENTS.md", GREEK)
            .with("api/AGENTS.md", GREEK)
            .with("web/AGENTS.md", "運賃は整数で保存する。\n")
            .inspect();
    assertThat(inspection.findings()).isEmpty();
    assertThat(inspection.notices())
        .singleElement()
        .asString()
        .contains("`AGENTS.md`", "`api/AGENTS.md`", "only structure was judged")
        .doesNotContain("web/");
  }
}
