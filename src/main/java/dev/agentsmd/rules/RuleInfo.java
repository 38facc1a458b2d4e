package dev.agentsmd.rules;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Section;
import dev.agentsmd.text.Source;
import dev.agentsmd.text.Span;
import java.util.Optional;

/** A rule's id, its default level and the question that it answers. */
public record RuleInfo(String id, Severity level, Question question) {
  /** A finding about some text, which is also its subject. */
  public Finding at(InstructionFile file, Span span, String message) {
    Source source = file.source();
    return new Finding(
        id,
        level,
        file.path(),
        span,
        source.lineAt(span.start()),
        source.lastLineOf(span),
        source.text(span),
        message,
        0,
        Optional.empty());
  }

  /** A finding about a section, on its heading. */
  public Finding at(InstructionFile file, Section section, String message) {
    return at(file, file.source().lineAround(section.heading().start()), message);
  }

  /** A finding about a file as a whole. */
  public Finding on(String path, String message) {
    return new Finding(id, level, path, new Span(0, 0), 1, 1, "", message, 0, Optional.empty());
  }
}
