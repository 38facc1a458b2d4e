package dev.agentsmd.rules.loading;

import static dev.agentsmd.rules.loading.InvalidFrontMatter.INFO;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.FrontMatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import java.util.List;
import java.util.Optional;

/** The keys by which a vendor's rule says when it applies. */
final class RuleKeys {
  private static final List<String> SCOPE_KEYS =
      List.of("globs", "paths", "applyTo", "glob", "path", "applyto", "apply_to", "applyTO");

  private RuleKeys() {}

  static Optional<Finding> fault(InstructionFile file) {
    Document document = file.document();
    String key = Activation.scopeKey(file.kind());
    boolean meantAlways =
        document.field("alwaysApply").filter(field -> field.text().equals("true")).isPresent();
    if (document.field(key).filter(field -> !field.list().isEmpty()).isPresent()
        || (meantAlways && file.kind() != Kind.COPILOT_RULE)) {
      return Optional.empty();
    }
    Optional<FrontMatter.Field> foreign =
        SCOPE_KEYS.stream()
            .flatMap(other -> document.field(other).stream())
            .filter(field -> !field.list().isEmpty())
            .findFirst();
    if (foreign.isPresent()) {
      Span span = foreign.get().keySpan();
      String effect =
          file.kind() == Kind.CLAUDE_RULE
              ? "loads for every task."
              : "is not attached to those files.";
      String message =
          Quote.fill(
              "The scope key here is {}. {} is ignored, so the rule ", key, foreign.get().key());
      // The key may be for another vendor that shares the file, and this one may go by the
      // description.
      boolean mayBeMeant =
          file.slots().size() > 1
              || document.field("description").filter(field -> !field.text().isBlank()).isPresent();
      return Optional.of(
          INFO.at(file, span, message + effect)
              .withSeverity(mayBeMeant ? Severity.WARNING : Severity.ERROR)
              .withFix(
                  document.field(key).isPresent()
                      ? Optional.empty()
                      : Optional.of(Fix.replace(false, file, span, key))));
    }
    if (document.field("trigger").filter(field -> field.text().equals("glob")).isPresent()) {
      return Optional.of(
          INFO.on(file.path(), "This rule's trigger is `glob`, but it has no `globs`."));
    }
    if ((file.kind() == Kind.COPILOT_RULE && document.field("description").isEmpty())
        || (file.kind() == Kind.CURSOR_RULE && document.frontMatter().isEmpty())) {
      String message =
          Quote.fill("This rule has no {} and no `description`, so nothing attaches it.", key);
      return Optional.of(INFO.on(file.path(), message).withSeverity(Severity.WARNING));
    }
    return Optional.empty();
  }
}
