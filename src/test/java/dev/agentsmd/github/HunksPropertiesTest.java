package dev.agentsmd.github;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class HunksPropertiesTest {
  @Provide
  Arbitrary<String> patch() {
    return Arbitraries.of("@@ -", "1", "0", "99999999999", ",", " +", " @@", "\n", "\r", "+", "a")
        .list()
        .ofMaxSize(30)
        .map(parts -> String.join("", parts));
  }

  @Property(tries = 3000, seed = "5")
  void nothingAfterAHunksHeaderHidesIt(@ForAll("patch") String rest) {
    Hunks hunks = Hunks.in("@@ -1,2 +7,3 @@\n" + rest + "\n@@ -1 +" + rest);
    assertThat(hunks.show(7, 9)).isTrue();
    assertThat(hunks.show(-1, -1)).isFalse();
  }

  @Example
  void aRangeMustLieWithinOneHunk() {
    Hunks hunks = Hunks.in("@@ -1 +1 @@\n+a\r@@ -5 +5 @@\n@@ -2,0 +2,2 @@\n+@@ -9 +9 @@\n");
    assertThat(List.of(hunks.show(1, 1), hunks.show(2, 3))).containsOnly(true);
    assertThat(List.of(hunks.show(1, 2), hunks.show(5, 5), hunks.show(9, 9))).containsOnly(false);
  }
}
