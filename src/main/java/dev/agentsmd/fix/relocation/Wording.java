package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Vocabulary;
import java.util.List;
import java.util.stream.IntStream;

/** The words that relocation adds to a file, in that file's language. */
record Wording(Vocabulary vocabulary) {
  /** English, which is in ASCII, stands in where the file's encoding may not hold its own words. */
  static Wording of(InstructionFile file) {
    Vocabulary own = file.document().vocabulary();
    boolean fits = file.source().canHold(String.join("", own.lines("relocation-wording")));
    return new Wording(fits ? own : Vocabulary.ENGLISH);
  }

  String of(String key) {
    String start = key + " = ";
    return vocabulary.lines("relocation-wording").stream()
        .filter(line -> line.startsWith(start))
        .findFirst()
        .orElseThrow()
        .substring(start.length());
  }

  String of(String key, String value) {
    return of(key).replace("{}", value);
  }

  /** Such as "a, b or c". */
  String anyOf(List<String> names) {
    int last = names.size() - 1;
    return IntStream.rangeClosed(1, last)
        .mapToObj(at -> of(at == last ? "last-name" : "next-name", names.get(at)))
        .collect(joining("", names.get(0), ""));
  }

  /** A sentence that says when to follow a link, and what is behind it. */
  String pointer(String occasion, String link, List<String> contents, boolean leadsToRules) {
    String details = contents.isEmpty() ? "" : of("details", String.join("; ", contents));
    return of(leadsToRules ? "pointer-to-rules" : "pointer")
        .replace("{details}", details)
        .replace("{link}", link)
        .replace("{when}", occasion);
  }

  /** A title that names a section's topic, without being its heading over again. */
  String titleOver(Section section) {
    String label = Headings.label(section);
    return of("title", label.isEmpty() ? of("heading") : label);
  }
}
