package dev.agentsmd.model;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.agentsmd.model.Claim.Citation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The claims about each line of one file. A line is known by its text, so what was said of it
 * outlasts the edits around it.
 */
final class LineMemory {
  private final Exhibit file;
  private final Memory memory;
  private final Map<Integer, String> keys = new TreeMap<>();
  private final Map<String, String> answers;

  /** Takes the lines that are in question. */
  LineMemory(Exhibit file, IntPredicate isInQuestion, String language, Memory memory) {
    this.file = file;
    this.memory = memory;
    Map<String, Integer> seen = new HashMap<>();
    for (int number = 1; number <= file.lineCount(); number++) {
      String text = file.line(number);
      int occurrence = seen.merge(text, 1, Integer::sum);
      if (isInQuestion.test(number) && text.codePoints().anyMatch(Character::isLetter)) {
        keys.put(number, String.join("\n", "line", language, file.path(), text, "" + occurrence));
      }
    }
    answers = new HashMap<>(memory.recall(keys.values()));
  }

  Exhibit file() {
    return file;
  }

  /** Whether a line is in question, and was never asked about. */
  boolean isOpen(int number) {
    return keys.containsKey(number) && !answers.containsKey(keys.get(number));
  }

  /** Closes the open lines of a range, each with the claims that start on it. */
  void remember(int first, int last, List<Claim> claims) {
    Map<Integer, List<Claim>> byLine =
        claims.stream().collect(groupingBy(claim -> claim.at().line()));
    Map<String, String> fresh = new HashMap<>();
    IntStream.rangeClosed(first, last)
        .filter(this::isOpen)
        .forEach(
            number -> {
              ObjectNode answer = Answer.object();
              ArrayNode list = answer.putArray("claims");
              byLine
                  .getOrDefault(number, List.of())
                  .forEach(claim -> list.add(claim.json().put("digest", digestOf(claim))));
              fresh.put(keys.getOrDefault(number, ""), answer.toString());
            });
    memory.remember(fresh);
    answers.putAll(fresh);
  }

  /** At the lines where they stand today, without those whose further lines have changed. */
  List<Claim> claims(Function<String, Optional<Exhibit>> files) {
    List<Claim> claims = new ArrayList<>();
    keys.forEach(
        (number, key) -> {
          for (JsonNode json :
              Answer.list(Answer.parse(answers.getOrDefault(key, "{\"claims\":[]}")), "claims")) {
            Claim then = Claim.read(json);
            Citation at = then.at().onLine(number);
            Claim now =
                new Claim(
                    then.rule(),
                    at,
                    then.length(),
                    then.reason(),
                    then.other().map(other -> follow(other, at, files)),
                    then.rewrite());
            if (digestOf(now).equals(Answer.text(json, "digest"))) {
              claims.add(now);
            }
          }
        });
    return claims;
  }

  /** To the nearest line that holds the quote, other than the claim's own. */
  private static Citation follow(
      Citation other, Citation own, Function<String, Optional<Exhibit>> files) {
    return files.apply(other.path()).stream()
        .flatMap(
            exhibit ->
                IntStream.rangeClosed(1, exhibit.lineCount())
                    .filter(number -> exhibit.line(number).contains(other.quote()))
                    .boxed())
        .filter(number -> number != own.line() || !other.path().equals(own.path()))
        .min(comparingInt(number -> Math.abs(number - other.line())))
        .map(other::onLine)
        .orElse(other);
  }

  private String digestOf(Claim claim) {
    return Memory.digest(
        String.join(
            "\n",
            file.lines()
                .subList(claim.at().line() - 1, Math.min(file.lineCount(), claim.lastLine()))));
  }
}
