package dev.agentsmd.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Always run `make test` before you commit.|DO run [make test] [before, you, commit]",
        "**Dates**: do not store local times.|DO_NOT store [local, times] []",
        "When a fare changes, update the table.|DO update [table] [when, a, fare, changes]",
        "Migrations must not drop columns.|DO_NOT drop [migrations, columns] []",
        "Avoid default exports.|DO_NOT use [default, exports] []"
      })
  void takesAnOrderApart(String sentence, String parts) {
    assertThat(Directives.in(Document.parse(sentence)))
        .extracting(
            each ->
                each.polarity()
                    + " "
                    + each.action()
                    + " "
                    + each.object()
                    + " "
                    + each.condition())
        .containsExactly(parts);
  }

  @Test
  void aLeadInCanForbidItsWholeList() {
    assertThat(Directives.in(Document.parse("Never:\n\n- push to main\n")))
        .singleElement()
        .matches(Directive::isProhibition);
  }

  @Test
  void factsQuotesCodeAndSamplesAreNoOrders() {
    assertThat(
            Directives.in(
                Document.parse(
                    """
                    The kiosk has no keyboard.

                    > Use tabs.

                    "Use tabs," they said.

                    ```
                    Use tabs.
                    ```

                    Bad:

                    - Use tabs.
                    """)))
        .isEmpty();
  }
}
