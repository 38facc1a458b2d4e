package dev.agentsmd.fix.relocation;

import dev.agentsmd.document.Section;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A kind of occasion that several topics can share a file for. The first that fits is taken. */
enum Theme {
  HISTORY("history", "topic-history"),
  TROUBLESHOOTING("troubleshooting", "topic-troubleshooting"),
  TESTING("testing", "topic-testing"),
  RELEASE("release", "topic-release"),
  SETUP("setup", "topic-setup"),
  TASKS("how-to", "topic-tasks"),
  COMMANDS("commands", "topic-commands"),
  ARCHITECTURE("architecture", "topic-architecture");

  private final String fileName;
  private final String list;

  Theme(String fileName, String list) {
    this.fileName = fileName;
    this.list = list;
  }

  /** The theme that a section's own heading names. */
  static Optional<Theme> of(Section section) {
    String label = Headings.label(section);
    return Stream.of(values())
        .filter(theme -> theme.words(section.vocabulary()).occurIn(label))
        .findFirst();
  }

  /**
   * Whether a heading of this theme is about nothing else. "Issue structure" has a word of
   * architecture, and is about issues.
   */
  boolean isAllThatIsSaid(HeadingScope scope) {
    return switch (this) {
      case HISTORY, TROUBLESHOOTING, RELEASE -> true;
      case TESTING, SETUP, COMMANDS, ARCHITECTURE -> scope.isGeneral();
      case TASKS -> false;
    };
  }

  /** Whether a reader knows when it applies, whatever part of the project the text is about. */
  boolean isAnOccasion() {
    return this != ARCHITECTURE && this != COMMANDS && this != TASKS;
  }

  /** Whether it applies to what happens during a task, and not to what the task is about. */
  boolean isAnEvent() {
    return this == HISTORY || this == TROUBLESHOOTING || this == TESTING;
  }

  Words words(Vocabulary vocabulary) {
    return vocabulary.words(list);
  }

  String fileName() {
    return fileName;
  }

  String title(Wording wording) {
    return wording.of(key() + "-title");
  }

  String occasion(Wording wording) {
    return wording.of(key());
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
