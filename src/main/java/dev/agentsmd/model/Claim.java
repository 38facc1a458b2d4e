package dev.agentsmd.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;

/**
 * What the model says of some lines. Nothing in it is known to be true.
 *
 * @param length how many lines it is about, from the quoted one on
 * @param other the second of two lines that repeat or contradict each other
 * @param rewrite what those lines should be instead; empty for nothing
 */
record Claim(
    String rule, Citation at, int length, String reason, Optional<Citation> other, String rewrite) {
  /** Some words, and the line that they are said to be on. */
  record Citation(String path, int line, String quote) {
    static Citation read(JsonNode json) {
      return new Citation(
          Answer.text(json, "path"), json.path("line").asInt(), Answer.text(json, "quote").strip());
    }

    Citation onLine(int number) {
      return new Citation(path, number, quote);
    }

    ObjectNode json() {
      return Answer.object().put("path", path).put("line", line).put("quote", quote);
    }
  }

  static Claim read(JsonNode json) {
    Citation at = Citation.read(json);
    return new Claim(
        Answer.text(json, "rule"),
        at,
        json.path("endLine").asInt(at.line()) - at.line() + 1,
        Answer.text(json, "reason"),
        Optional.of(json.path("other")).filter(JsonNode::isObject).map(Citation::read),
        Answer.text(json, "rewrite"));
  }

  int lastLine() {
    return at.line() + length - 1;
  }

  ObjectNode json() {
    ObjectNode json =
        at.json()
            .put("rule", rule)
            .put("endLine", lastLine())
            .put("reason", reason)
            .put("rewrite", rewrite);
    other.ifPresent(citation -> json.set("other", citation.json()));
    return json;
  }
}
