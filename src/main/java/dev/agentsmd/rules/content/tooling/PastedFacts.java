package dev.agentsmd.rules.content.tooling;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds lists of dependencies, and parts of manifests and schemas, that were copied into a file.
 */
final class PastedFacts {
  private static final int MIN_LINES = 5;
  private static final int MAX_REMARK_WORDS = 7;
  private static final Set<String> DATA =
      Set.of("json", "jsonc", "json5", "toml", "prisma", "sql", "graphql");
  private static final Pattern PACKAGE = Pattern.compile("[*`]{0,3}(@?\\w[\\w./-]{0,80})");
  private static final Pattern ASSIGNMENT = Pattern.compile("[\\w\".-]{1,60} ?[=:] \\S.{0,80}");

  private final InstructionFile file;
  private final Workspace workspace;
  private final RuleInfo info;

  private PastedFacts(InstructionFile file, Workspace workspace, RuleInfo info) {
    this.file = file;
    this.workspace = workspace;
    this.info = info;
  }

  static Stream<Finding> in(InstructionFile file, Workspace workspace, RuleInfo info) {
    PastedFacts facts = new PastedFacts(file, workspace, info);
    List<Finding> lists = facts.dependencyLists().toList();
    Stream<Finding> stacks =
        StackLists.in(file, workspace, info)
            .filter(stack -> lists.stream().noneMatch(list -> list.span().overlaps(stack.span())));
    return Stream.of(lists.stream(), stacks, facts.settingLists(), facts.fences())
        .flatMap(findings -> findings);
  }

  private Stream<Finding> dependencyLists() {
    return runsOf(row -> PACKAGE.matcher(row.text()).lookingAt())
        .flatMap(
            list -> {
              List<Row> declared =
                  list.stream().filter(row -> manifestOf(row).isPresent()).toList();
              boolean isCopy =
                  declared.size() >= MIN_LINES && 4 * declared.size() >= 3 * list.size();
              return !isCopy
                  ? Stream.empty()
                  : Stream.of(
                      finding(
                          Adjacency.span(list, Row::span),
                          list.get(0).text(),
                          Quote.fill(
                              "These {} dependencies are in {}, where an agent reads them.",
                              declared.size(),
                              manifestOf(declared.get(0)).orElseThrow())));
            });
  }

  private Optional<String> manifestOf(Row row) {
    Matcher name = PACKAGE.matcher(row.text());
    return name.lookingAt()
        ? workspace.get(Dependencies.OF_WORKSPACE).manifestOf(name.group(1))
        : Optional.empty();
  }

  private Stream<Finding> settingLists() {
    return runsOf(
            row ->
                row.codes().size() == 1 && ASSIGNMENT.matcher(row.codes().get(0).text()).matches())
        .flatMap(
            list ->
                copied(
                    Adjacency.span(list, Row::span), list.stream().map(row -> row.codes().get(0)))
                    .stream());
  }

  private Stream<Finding> fences() {
    return file.document().codeBlocks().stream()
        .filter(
            block ->
                DATA.contains(block.language())
                    && !file.document().isInStep(block.span())
                    && block.lead().filter(lead -> hasACaveat(lead.closingProse())).isEmpty())
        .flatMap(block -> copied(block.span(), block.lines().stream()).stream());
  }

  private Optional<Finding> copied(Span span, Stream<Token> written) {
    List<String> lines =
        written
            .map(line -> ConfigFiles.squeezed(line.text()))
            .filter(line -> line.chars().anyMatch(Character::isLetter))
            .toList();
    if (lines.size() < MIN_LINES) {
      return Optional.empty();
    }
    return workspace.get(ConfigFiles.OF_WORKSPACE).all().stream()
        .filter(
            settings ->
                5 * lines.stream().filter(settings.lines()::contains).count() >= 4L * lines.size())
        .findFirst()
        .map(
            settings ->
                finding(
                    span,
                    lines.get(0),
                    Quote.fill(
                        "This is a copy from {}, where an agent reads it.", settings.path())));
  }

  private Stream<List<Row>> runsOf(Predicate<Row> test) {
    List<Row> rows =
        Row.in(file.document()).stream()
            .filter(
                row ->
                    row.isListed()
                        && row.standsAlone()
                        && test.test(row)
                        && Phrasing.size(row.prose()) <= MAX_REMARK_WORDS
                        && !hasACaveat(row.prose()))
            .toList();
    return Adjacency.of(file.source(), rows, Row::span).stream()
        .filter(run -> run.size() >= MIN_LINES);
  }

  private boolean hasACaveat(String prose) {
    return file.document().vocabulary().words("caveat").occurIn(prose);
  }

  private Finding finding(Span span, String subject, String message) {
    return info.at(file, span, message)
        .withSubject(subject)
        .withFix(LineRemoval.deleting(file, List.of(span)));
  }
}
