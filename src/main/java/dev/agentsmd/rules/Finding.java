package dev.agentsmd.rules;

import static java.util.Comparator.comparing;

import dev.agentsmd.config.Severity;
import dev.agentsmd.text.Span;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * One fault. Its identity is its rule, its file and its subject, never its line.
 *
 * @param subject the offending text
 * @param message the evidence, in Markdown, with all repository text in code spans
 * @param size for a fault that comes in degrees, such as a file's length, how large it is
 */
public record Finding(
    String rule,
    Severity severity,
    String path,
    Span span,
    int line,
    int endLine,
    String subject,
    String message,
    int size,
    Optional<Fix> fix) {
  public static final Comparator<Finding> WORST_FIRST = comparing(Finding::severity).reversed();
  static final Comparator<Finding> ORDER =
      comparing(Finding::path)
          .thenComparingInt(finding -> finding.span.start())
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  public Finding withFix(Fix newFix) {
    return withFix(Optional.of(newFix));
  }

  public Finding withFix(Optional<Fix> newFix) {
    return new Finding(rule, severity, path, span, line, endLine, subject, message, size, newFix);
  }

  public Finding withSeverity(Severity level) {
    return new Finding(rule, level, path, span, line, endLine, subject, message, size, fix);
  }

  public Finding withSubject(String text) {
    return new Finding(rule, severity, path, span, line, endLine, text, message, size, fix);
  }

  public Finding withSize(int newSize) {
    return new Finding(rule, severity, path, span, line, endLine, subject, message, newSize, fix);
  }

  Finding withTexts(UnaryOperator<String> edit) {
    return new Finding(
        rule,
        severity,
        path,
        span,
        line,
        endLine,
        edit.apply(subject),
        edit.apply(message),
        size,
        fix.map(old -> new Fix(old.safe(), edit.apply(old.summary()), old.steps())));
  }

  /** The file and the line, as editors take them. */
  public String place() {
    return path + ":" + line;
  }

  public boolean isErrorOrWarning() {
    return severity.isAtLeast(Severity.WARNING);
  }

  public boolean hasSafeFix() {
    return fix.filter(Fix::safe).isPresent();
  }

  /** The rule and the subject, whatever the spacing. */
  public String fault() {
    return rule + "\n" + subject.strip().replaceAll("\\s+", " ");
  }
}
