package dev.agentsmd.model;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Reads the JSON of a reply. */
final class Answer {
  private static final ObjectMapper JSON = new ObjectMapper();

  private Answer() {}

  /**
   * Models put a code fence around their JSON however they are asked, and some think aloud first.
   */
  static JsonNode parse(String reply) {
    String thinking = "</think>";
    int start =
        reply.indexOf(
            '{',
            reply.stripLeading().startsWith("<think>") ? Math.max(0, reply.indexOf(thinking)) : 0);
    try {
      if (start >= 0) {
        return JSON.readTree(reply.substring(start));
      }
    } catch (JsonProcessingException e) {
      // Its message would quote the reply.
    }
    throw new ModelFault(ModelFault.Reason.MALFORMED);
  }

  /** The items of a list that the answer must have. */
  static List<JsonNode> list(JsonNode answer, String field) {
    if (!answer.path(field).isArray()) {
      throw new ModelFault(ModelFault.Reason.MALFORMED);
    }
    return answer.path(field).valueStream().toList();
  }

  static String text(JsonNode object, String field) {
    return object.path(field).isTextual() ? object.path(field).textValue() : "";
  }

  static ObjectNode object() {
    return JSON.createObjectNode();
  }
}
