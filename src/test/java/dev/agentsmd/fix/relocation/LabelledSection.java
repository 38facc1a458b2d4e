package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.toMap;

import dev.agentsmd.document.Document;
import dev.agentsmd.document.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * One heading of {@code labels.tsv}, whose first lines explain the letters.
 *
 * @param file the id of its file's blob
 */
record LabelledSection(
    String file, Section section, char need, char kind, Map<String, Double> traits) {
  private static final Pattern LABEL = Pattern.compile("(\\d+)([SMG])([a-z])");

  Subject subject() {
    return switch (kind) {
      case 'l' -> Subject.LAYOUT;
      case 'a', 'i' -> Subject.ARCHITECTURE;
      case 'f' -> Subject.FEATURE;
      case 'c' -> Subject.COMMANDS;
      case 's' -> Subject.SETUP;
      case 't' -> Subject.TESTING;
      case 'r' -> Subject.RELEASE;
      case 'd' -> Subject.TROUBLESHOOTING;
      case 'h' -> Subject.HISTORY;
      case 'w' -> Subject.TASKS;
      case 'p' -> Subject.REFERENCE;
      case 'x' -> Subject.LINKS;
      default -> Subject.RULES;
    };
  }

  /** The sections of a document that labels such as {@code 12Sc 30Gs} name by their lines. */
  static List<LabelledSection> in(String file, Document document, String labels) {
    Map<Integer, MatchResult> byLine =
        LABEL
            .matcher(labels)
            .results()
            .collect(
                toMap(
                    label -> Integer.valueOf(label.group(1)),
                    label -> label,
                    (first, second) -> first));
    Traits traits = new Traits(new SectionFacts(document));
    List<LabelledSection> sections = new ArrayList<>();
    for (Section section : document.sections()) {
      MatchResult label = byLine.get(document.source().lineAt(section.span().start()));
      if (label != null) {
        sections.add(
            new LabelledSection(
                file,
                section,
                label.group(2).charAt(0),
                label.group(3).charAt(0),
                traits.of(section)));
      }
    }
    return sections;
  }
}
