package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.groupingBy;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.FormattingClaim;
import dev.agentsmd.rules.content.removal.SentenceRemoval;
import dev.agentsmd.rules.content.tooling.ConfigFiles;
import dev.agentsmd.rules.content.tooling.EnforcedRules;
import dev.agentsmd.rules.content.tooling.LintRule;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags formatting rules, and lint rules that the configured linter already has. */
final class LinterJob implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("linter-job", Severity.NOTE, Question.TOKEN_VALUE);

  /** A sentence with more words on other things says more than the point of style. */
  private static final int MAX_OTHER_WORDS = 2;

  private static final int MAX_LENGTH = 200;
  private static final Words TOOLS =
      Words.of(
          "prettier, eslint, biome, ruff, black, isort, rustfmt, gofmt, goimports, clang format, spotless, ktlint, rubocop, editorconfig, pep 8, pep8");

  /** A code span that is only a formatter's option or its file. */
  private static final Pattern OPTION =
      Pattern.compile(
          "[\\w-]{1,30} ?[:=] ?\\S{1,10}|\\.?(?:prettier|editorconfig|biome|ruff|rustfmt|pyproject)\\S{0,15}|\\W{1,3}");

  /**
   * A sentence that a tool can take over.
   *
   * @param enforcer the configuration that already does, if one is known to
   * @param certain whether that configuration covers all that the sentence says
   */
  private record Point(Sentence sentence, Optional<String> enforcer, boolean certain) {
    Span span() {
      return sentence.span();
    }
  }

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Map<Sentence, List<FormattingClaim>> claims =
        FormattingClaim.in(file.document()).stream().collect(groupingBy(FormattingClaim::sentence));
    List<Point> points =
        file.document().passages().stream()
            .flatMap(passage -> passage.sentences().stream())
            .filter(sentence -> sentence.span().length() <= MAX_LENGTH)
            .flatMap(
                sentence ->
                    ofFormatting(
                        sentence, claims.getOrDefault(sentence, List.of()), file, workspace)
                        .or(() -> ofLinting(sentence, file, workspace))
                        .stream())
            .limit(MAX_FINDINGS)
            .toList();
    List<Finding> stated =
        Adjacency.of(file.source(), points, Point::span).stream()
            .map(run -> finding(run, file))
            .toList();
    return Stream.concat(
        stated.stream(),
        EnforcedRules.in(file, workspace, INFO)
            .filter(
                rule -> stated.stream().noneMatch(other -> other.span().overlaps(rule.span()))));
  }

  private static Optional<Point> ofFormatting(
      Sentence sentence, List<FormattingClaim> claims, InstructionFile file, Workspace workspace) {
    Words layout = sentence.passage().vocabulary().words("style-layout");
    boolean hasLayout = layout.occurIn(sentence.prose());
    if (claims.isEmpty()
        && !(hasLayout
            && FormattingClaim.isAboutSourceCode(sentence)
            && sentence.passage().standsAlone())) {
      return Optional.empty();
    }
    int others = FormattingClaim.otherWords(sentence, layout, TOOLS);
    if (others
            > (claims.isEmpty()
                ? 1
                : Math.max(MAX_OTHER_WORDS, claims.size() + layout.countIn(sentence.prose())))
        || !sentence.codes().stream().allMatch(code -> OPTION.matcher(code.text()).matches())) {
      return Optional.empty();
    }
    Optional<Formatter> formatter =
        claims.stream().findFirst().flatMap(claim -> claim.formatter(file, workspace));
    Map<Formatter.Aspect, String> settings = formatter.map(Formatter::settings).orElse(Map.of());
    List<FormattingClaim> settled =
        claims.stream().filter(claim -> settings.containsKey(claim.aspect())).toList();
    // A disagreement is config-conflict's to report.
    if (settled.stream().anyMatch(claim -> !claim.value().equals(settings.get(claim.aspect())))) {
      return Optional.empty();
    }
    boolean isEnforced = !claims.isEmpty() && settled.size() == claims.size();
    boolean saysNoMore = others == 0 && !hasLayout && !TOOLS.occurIn(sentence.prose());
    return Optional.of(
        new Point(
            sentence,
            formatter.filter(found -> isEnforced).map(Formatter::path),
            isEnforced && saysNoMore));
  }

  private static Optional<Point> ofLinting(
      Sentence sentence, InstructionFile file, Workspace workspace) {
    List<LintRule> rules = LintRule.statedIn(sentence);
    Vocabulary vocabulary = sentence.passage().vocabulary();
    if (rules.isEmpty()
        || sentence.passage().sentences().size() > 1
        || !sentence.passage().standsAlone()
        || sentence.codes().size() > rules.size() + 1
        || !FormattingClaim.isAboutSourceCode(sentence)
        || FormattingClaim.otherWords(
                sentence,
                TOOLS,
                vocabulary.words("lint-unused"),
                vocabulary.words("lint-import-order"),
                vocabulary.words("lint-return-type"))
            > MAX_OTHER_WORDS + rules.size()) {
      return Optional.empty();
    }
    ConfigFiles settings = workspace.get(ConfigFiles.OF_WORKSPACE);
    List<String> enforcers =
        rules.stream().flatMap(rule -> rule.enforcer(settings, file.folder()).stream()).toList();
    return enforcers.size() == rules.size()
        ? Optional.of(new Point(sentence, Optional.of(enforcers.get(0)), false))
        : Optional.empty();
  }

  private static Finding finding(List<Point> run, InstructionFile file) {
    String first = run.get(0).sentence.text();
    String these =
        Quote.code(first)
            + (run.size() == 1
                ? " is"
                : " and " + Quote.count(run.size() - 1L, "more rule") + " are");
    List<String> enforcers = run.stream().flatMap(point -> point.enforcer.stream()).toList();
    String verdict =
        enforcers.size() == run.size()
            ? Quote.fill(" already enforced by {}.", enforcers.stream().distinct().toList())
            : " a formatter's or a linter's job. Name the command that runs it instead.";
    return INFO.at(file, Adjacency.span(run, Point::span), these + verdict)
        .withSubject(first)
        .withSeverity(run.stream().allMatch(Point::certain) ? Severity.WARNING : Severity.NOTE)
        .withFix(SentenceRemoval.of(file, run.stream().map(Point::sentence).toList()));
  }
}
