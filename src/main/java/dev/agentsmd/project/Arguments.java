package dev.agentsmd.project;

import dev.agentsmd.document.Command;
import dev.agentsmd.text.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A command's arguments, sorted into options and operands. Nothing after {@code --} counts. */
final class Arguments {
  private final Map<String, List<Token>> options = new HashMap<>();
  private final Map<String, Integer> operandsBefore = new HashMap<>();
  private final List<Token> operands = new ArrayList<>();

  /** The valued options are those that take the next word. */
  Arguments(Command command, Set<String> valued) {
    List<Token> words =
        command.arguments().stream().takeWhile(word -> !word.text().equals("--")).toList();
    for (Iterator<Token> rest = words.iterator(); rest.hasNext(); ) {
      Token word = rest.next();
      if (!word.text().startsWith("-")) {
        operands.add(word);
        continue;
      }
      String name = word.text().split("=", 2)[0];
      List<Token> values = options.computeIfAbsent(name, option -> new ArrayList<>());
      operandsBefore.putIfAbsent(name, operands.size());
      if (name.length() < word.text().length()) {
        values.add(word.from(name.length() + 1));
      } else if (valued.contains(name) && rest.hasNext()) {
        values.add(rest.next());
      }
    }
  }

  boolean has(String... names) {
    return Stream.of(names).anyMatch(options::containsKey);
  }

  /**
   * Whether an option that is not among the known ones stands before an operand, and may have taken
   * it as its value.
   */
  boolean isInDoubt(int operand, Set<String> known) {
    return operandsBefore.entrySet().stream()
        .anyMatch(
            option ->
                option.getValue() <= operand
                    && !known.contains(option.getKey())
                    && values(option.getKey()).isEmpty());
  }

  List<Token> values(String... names) {
    return Stream.of(names)
        .flatMap(name -> options.getOrDefault(name, List.of()).stream())
        .toList();
  }

  String value(String... names) {
    return values(names).stream()
        .findFirst()
        .map(token -> token.text().replaceAll("[\"']", ""))
        .orElse("");
  }

  List<Token> operands() {
    return operands;
  }

  /** The operand's text, or an empty one. */
  String word(int index) {
    return operand(index).map(Token::text).orElse("");
  }

  Optional<Token> operand(int index) {
    return index < operands.size() ? Optional.of(operands.get(index)) : Optional.empty();
  }
}
