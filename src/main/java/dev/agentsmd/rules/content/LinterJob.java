package dev.agentsmd.rules.content;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.StyleClaim;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags formatting rules that are a formatter's job. */
final class LinterJob implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("linter-job", Severity.NOTE, Question.TOKEN_VALUE);

  /** A longer sentence says more than the point of style. */
  private static final int WORDS_PER_CLAIM = 8;

  /** Points that every formatter settles, and that are not compared with its configuration. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "(?:(?:always )?use|no|avoid|remove|trim) trailing (?:commas|whitespace)"
              + "|sort imports(?: alphabetically)?"
              + "|end (?:all )?files with a (?:single )?newline"
              + "|(?:(?:put|place) )?(?:opening )?braces on (?:the same|a new|their own) line");

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Stream<Finding> compared =
        StyleClaim.in(file.document()).stream()
            .limit(MAX_FINDINGS)
            .collect(groupingBy(StyleClaim::sentence, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .flatMap(claims -> judge(claims, file, workspace).stream());
    Stream<Finding> others =
        file.document().passages().stream()
            .filter(LinterJob::isAnotherPointOfLayout)
            .map(passage -> passage.sentences().get(0))
            .map(
                sentence ->
                    unenforced(sentence, file).withFix(WordingRule.deleting(file, sentence)));
    return Stream.concat(compared, others);
  }

  private static boolean isAnotherPointOfLayout(Passage passage) {
    return passage.text().length() < 60
        && LAYOUT.matcher(String.join(" ", Words.split(passage.text()))).matches()
        && Directives.isAuthorsVoice(passage);
  }

  private static Optional<Finding> judge(
      List<StyleClaim> claims, InstructionFile file, Workspace workspace) {
    Sentence sentence = claims.get(0).sentence();
    Optional<Formatter> formatter = claims.get(0).formatter(file, workspace);
    Map<Formatter.Aspect, String> settings = formatter.map(Formatter::settings).orElse(Map.of());
    List<Boolean> agreement =
        claims.stream()
            .filter(claim -> settings.containsKey(claim.aspect()))
            .map(claim -> claim.value().equals(settings.get(claim.aspect())))
            .toList();
    // A disagreement is config-conflict's to report.
    if (agreement.contains(false)
        || !sentence.codes().isEmpty()
        || Words.split(sentence.prose()).size()
            > WORDS_PER_CLAIM * claims.stream().map(StyleClaim::aspect).distinct().count()) {
      return Optional.empty();
    }
    boolean saysNoMore = !sentence.text().contains(",") && !sentence.text().contains("(");
    Finding finding =
        formatter
            .filter(found -> saysNoMore && agreement.size() == claims.size())
            .map(found -> enforced(sentence, found, file))
            .orElseGet(() -> unenforced(sentence, file));
    return Optional.of(finding.withFix(WordingRule.deleting(file, sentence)));
  }

  private static Finding enforced(Sentence sentence, Formatter formatter, InstructionFile file) {
    String message = "{} is already enforced by " + formatter.name() + ", in {}.";
    return INFO.at(file, sentence.span(), Quote.fill(message, sentence.text(), formatter.path()))
        .withSeverity(Severity.WARNING);
  }

  private static Finding unenforced(Sentence sentence, InstructionFile file) {
    String message = "{} is a formatter's job. Name the command that formats instead.";
    return INFO.at(file, sentence.span(), Quote.fill(message, sentence.text()));
  }
}
