package dev.agentsmd.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A rule's page from {@code docs/rules}, the one source for {@code explain}, comments and SARIF.
 */
public record RulePage(String markdown) {
  private static final Pattern CODE_OR_RELATIVE_LINK =
      Pattern.compile("(?s)(`++).*?\\1|\\[([^\\]]++)]\\((?!https:)[^)]++\\)");

  public static RulePage of(String id) {
    try (InputStream page =
        RulePage.class.getResourceAsStream("pages/" + Catalogue.require(id).id() + ".md")) {
      return new RulePage(
          new String(requireNonNull(page, id).readAllBytes(), UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Without the links to other pages, which would lead nowhere. Samples keep theirs. */
  @API(status = INTERNAL)
  public String outsideTheManual() {
    return CODE_OR_RELATIVE_LINK
        .matcher(markdown)
        .replaceAll(found -> found.group(2) == null ? "$0" : "$2");
  }

  /** What the rule finds, in one sentence. */
  public String summary() {
    return firstSentenceAfter("\n\n");
  }

  /** Why an agent suffers, in one sentence. */
  public String consequence() {
    return firstSentenceAfter("## Why it matters\n\n");
  }

  private String firstSentenceAfter(String marker) {
    return markdown
        .substring(markdown.indexOf(marker) + marker.length())
        .split("(?<=\\.)\\s", 2)[0]
        .replace('\n', ' ');
  }
}
