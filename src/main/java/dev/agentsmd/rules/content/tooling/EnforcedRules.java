package dev.agentsmd.rules.content.tooling;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Block;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds a mechanical rule of which the text itself says that the configured linter sees to it. */
@API(status = INTERNAL)
public final class EnforcedRules {
  private static final int MAX_LENGTH = 200;
  private static final int MAX_OTHER_WORDS = 9;
  private static final Pattern RULE_ID =
      Pattern.compile("(?:@?[a-z-]{1,30}/)?[a-z]{2,20}(?:-[a-z]{1,20}){1,6}");
  private static final List<String> TOPICS =
      List.of("lint-unused", "lint-import-order", "lint-return-type", "style-layout");

  private EnforcedRules() {}

  public static Stream<Finding> in(InstructionFile file, Workspace workspace, RuleInfo info) {
    return file.document().passages().stream()
        .filter(passage -> passage.standsAlone() && passage.span().length() <= MAX_LENGTH)
        .flatMap(
            passage ->
                judge(withItsRule(passage, file.document()), file, workspace, info).stream());
  }

  /** "ESLint finds them" may hang as the only detail under the rule that it is about. */
  private static List<Passage> withItsRule(Passage passage, Document document) {
    return passage
        .lead()
        .filter(lead -> lead.kind() == Passage.Kind.ITEM && lead.span().length() <= MAX_LENGTH)
        .filter(lead -> after(lead, document).filter(passage::equals).isPresent())
        .filter(
            lead -> after(passage, document).filter(next -> next.leads().contains(lead)).isEmpty())
        .map(lead -> List.of(lead, passage))
        .orElse(List.of(passage));
  }

  private static Optional<Block> after(Passage passage, Document document) {
    return dev.agentsmd.document.PassageRuns.blockAfter(document, passage.span());
  }

  private static Optional<Finding> judge(
      List<Passage> rule, InstructionFile file, Workspace workspace, RuleInfo info) {
    Vocabulary vocabulary = file.document().vocabulary();
    String prose = rule.stream().map(Passage::prose).collect(joining(" "));
    List<String> codes =
        rule.stream().flatMap(passage -> passage.codes().stream()).map(Token::text).toList();
    boolean namesARule = codes.stream().anyMatch(code -> RULE_ID.matcher(code).matches());
    Words enforcing = vocabulary.words("lint-enforcing");
    if (!enforcing.occurIn(prose)
        || vocabulary.words("order-condition").occurIn(prose)
        || Phrasing.size(prose, enforcing, StyleTool.NAMES, vocabulary.words("style-filler"))
            > MAX_OTHER_WORDS
        || !Directives.isAuthorsVoice(rule.get(0))) {
      return Optional.empty();
    }
    ConfigFiles settings = workspace.get(ConfigFiles.OF_WORKSPACE);
    Optional<String> enforcer = Optional.empty();
    if (namesARule) {
      enforcer = listing(codes, settings, file.folder());
    } else if (codes.isEmpty()
        && TOPICS.stream().anyMatch(topic -> vocabulary.words(topic).occurIn(prose))) {
      enforcer = StyleTool.configurationOfAllIn(prose, settings, file.folder());
    }
    Span span = Adjacency.span(rule, Passage::span);
    return enforcer.map(
        path ->
            info.at(
                    file,
                    span,
                    Quote.fill("{} is already enforced by {}.", rule.get(0).text(), path))
                .withSubject(rule.get(0).text())
                .withSeverity(Severity.NOTE)
                .withFix(LineRemoval.deleting(file, List.of(span))));
  }

  /** The ESLint configuration that switches on every rule among some code spans. */
  private static Optional<String> listing(List<String> codes, ConfigFiles settings, String folder) {
    return settings
        .above(folder)
        .filter(file -> file.name().contains("eslint"))
        .filter(
            file ->
                codes.stream()
                    .filter(code -> RULE_ID.matcher(code).matches())
                    .allMatch(id -> LintRule.isSwitchedOn(id, file)))
        .map(ConfigFiles.File::path)
        .findFirst();
  }
}
