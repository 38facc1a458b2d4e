package dev.agentsmd.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class QuoteTest {
  @Test
  void textCannotLeaveItsCodeSpanOrFence() {
    assertThat(Quote.code("a` @team\nb")).isEqualTo("`` a` @team b ``");
    assertThat(Quote.block("diff", "```\nx")).isEqualTo("````diff\n```\nx\n````");
  }

  @Test
  void masksASecretBeforeShorteningCouldSplitIt() {
    assertThat(Quote.code("x ".repeat(70) + MadeUp.gitHubToken())).doesNotContain(MadeUp.random(6));
  }

  @Test
  void replacesControlCharacters() {
    assertThat(Quote.plain("a\u001B[2J\rb")).isEqualTo("a\uFFFD[2J\uFFFDb");
  }

  @Test
  void groupsDigits() {
    assertThat(Quote.count(1_002_030, "line")).isEqualTo("1,002,030 lines");
  }

  @Test
  void fillsSlotsOnlyInTheTemplate() {
    assertThat(Quote.fill("{} has {} lines, unlike {}.", "a{}`b", 1200, List.of("c", "d")))
        .isEqualTo("`` a{}`b `` has 1,200 lines, unlike `c`, `d`.");
  }
}
