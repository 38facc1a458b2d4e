package dev.agentsmd.rules.loading;

import dev.agentsmd.rules.RuleTester;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadEncodingTest {
  private final RuleTester rule = RuleTester.of("bad-encoding");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "windows-1252"})
  void convertsAndKeepsTheLineEndings(Charset charset) {
    rule.with("AGENTS.md", "Café “hours”\r\n".getBytes(charset))
        .isSafe(true)
        .fixesTo("Café “hours”\r\n");
  }

  @Test
  void doesNotGuessAtAnotherEncoding() {
    rule.with("AGENTS.md", "运费以分为单位\n".getBytes(Charset.forName("GBK"))).isSafe(false);
  }

  @Test
  void passesAByteOrderMark() {
    rule.check("\uFEFFCafé\n");
  }
}
