package dev.agentsmd.rules;

import static java.util.Comparator.comparing;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.config.Severity;
import dev.agentsmd.text.Span;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apiguardian.api.API;

/**
 * One fault. Its identity is its rule, its file and its subject, never its line.
 *
 * @param subject the offending text
 * @param message the evidence, in Markdown, with all repository text in code spans
 * @param size for a fault that comes in degrees, such as a file's length, how large it is
 * @param byModel whether it is the model's opinion, which fails no check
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
    Optional<Fix> fix,
    @API(status = INTERNAL) boolean byModel) {
  public static final Comparator<Finding> WORST_FIRST = comparing(Finding::severity).reversed();
  static final Comparator<Finding> ORDER =
      comparing(Finding::path)
          .thenComparingInt(finding -> finding.span.start())
          .thenComparing(Finding::rule)
          .thenComparing(Finding::message);

  /** One that a rule found. */
  public Finding(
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
    this(rule, severity, path, span, line, endLine, subject, message, size, fix, false);
  }

  @API(status = INTERNAL)
  public Finding byTheModel() {
    return new Finding(
        rule, severity, path, span, line, endLine, subject, message, size, fix, true);
  }

  /** With other words for its message and its fix, and the same identity. */
  @API(status = INTERNAL)
  public Finding reworded(UnaryOperator<String> wording) {
    return withTexts(wording).withSubject(subject);
  }

  /** Whether it fails a check that is set to fail at some level. */
  @API(status = INTERNAL)
  public boolean fails(Severity threshold) {
    return !byModel && severity.reaches(threshold);
  }

  public Finding withFix(Fix newFix) {
    return withFix(Optional.of(newFix));
  }

  public Finding withFix(Optional<Fix> newFix) {
    return new Finding(
        rule, severity, path, span, line, endLine, subject, message, size, newFix, byModel);
  }

  public Finding withSeverity(Severity level) {
    return new Finding(
        rule, level, path, span, line, endLine, subject, message, size, fix, byModel);
  }

  public Finding withSubject(String text) {
    return new Finding(
        rule, severity, path, span, line, endLine, text, message, size, fix, byModel);
  }

  public Finding withSize(int newSize) {
    return new Finding(
        rule, severity, path, span, line, endLine, subject, message, newSize, fix, byModel);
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
        fix.map(old -> new Fix(old.safe(), edit.apply(old.summary()), old.steps())),
        byModel);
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
