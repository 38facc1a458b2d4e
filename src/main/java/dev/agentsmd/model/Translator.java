package dev.agentsmd.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.agentsmd.model.Dialogue.Question;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Words our messages in another language. Code spans and numbers are taken out first and put back
 * afterwards, so the model can change none, and one answer serves every message of its form.
 */
final class Translator {
  private static final int AT_ONCE = 60;
  private static final Pattern VALUE =
      Pattern.compile(Inert.CODE_SPAN.pattern() + "|\\d++(?:[.,]\\d++)*+");
  private static final Pattern SLOT = Pattern.compile("\\{(\\d{1,3})\\}");

  private final String language;
  private final Memory memory;
  private final Map<String, String> translations = new HashMap<>();

  Translator(String language, Memory memory) {
    this.language = language;
    this.memory = memory;
  }

  /** Recalls what it can for some messages, and gives the questions for the rest. */
  List<Question> prepare(Stream<String> messages) {
    List<String> forms = messages.map(Translator::formOf).distinct().sorted().toList();
    translations.putAll(memory.recall(forms.stream().map(this::key).toList()));
    List<String> open =
        forms.stream().filter(form -> !translations.containsKey(key(form))).toList();
    return IntStream.iterate(0, from -> from < open.size(), from -> from + AT_ONCE)
        .mapToObj(from -> question(open.subList(from, Math.min(open.size(), from + AT_ONCE))))
        .toList();
  }

  private Question question(List<String> forms) {
    ArrayNode list = Answer.object().arrayNode();
    forms.forEach(list::add);
    return new Question(
        Prompt.of(
            "translation", "LANGUAGE " + language + "\nMESSAGES " + list.toPrettyString() + "\n"),
        answer -> read(Answer.list(answer, "messages"), forms));
  }

  /** A translation that fails its check leaves the English in place. */
  private void read(List<JsonNode> answers, List<String> forms) {
    if (answers.size() != forms.size()) {
      throw new ModelFault(ModelFault.Reason.MALFORMED);
    }
    Map<String, String> fresh = new HashMap<>();
    for (int index = 0; index < forms.size(); index++) {
      String form = forms.get(index);
      String translation = answers.get(index).asText().strip();
      fresh.put(key(form), isSound(form, translation) ? translation : form);
    }
    memory.remember(fresh);
    translations.putAll(fresh);
  }

  private static boolean isSound(String form, String translation) {
    return !translation.isEmpty()
        && translation.length() <= 3 * form.length() + 20
        && slots(translation).equals(slots(form))
        && Inert.isHarmless(translation)
        // Two code spans that touch would no longer hold their text.
        && !translation.contains("}{");
  }

  private static List<String> slots(String form) {
    return SLOT.matcher(form).results().map(MatchResult::group).sorted().toList();
  }

  /** The message itself, if there is no translation. */
  String translate(String message) {
    String form = formOf(message);
    String translation = translations.getOrDefault(key(form), form);
    List<String> values = VALUE.matcher(message).results().map(MatchResult::group).toList();
    return translation.equals(form) || slots(form).size() != values.size()
        ? message
        : SLOT.matcher(translation)
            .replaceAll(
                slot -> Matcher.quoteReplacement(values.get(Integer.parseInt(slot.group(1)) - 1)));
  }

  private static String formOf(String message) {
    AtomicInteger count = new AtomicInteger();
    return VALUE.matcher(message).replaceAll(value -> "{" + count.incrementAndGet() + "}");
  }

  private String key(String form) {
    return String.join("\n", "translation", language, form);
  }
}
