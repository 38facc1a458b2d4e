package dev.agentsmd.rules.content;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Kind;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Company;
import dev.agentsmd.rules.Deletion;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Statement;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Flags the same directive twice in what loads together. */
final class DuplicateInstruction implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("duplicate-instruction", Severity.WARNING, Question.DUPLICATION);
  private static final int MIN_WORDS = 2;
  private static final int MIN_WORDS_OF_A_FACT = 6;
  private static final int MAX_SECTIONS = 3;
  private static final Pattern SETTING =
      Pattern.compile(" {0,4}[\\w-]{1,60} {0,4}: {1,4}\\w{1,20}");

  private record Repeat(Statement original, Statement copy) {
    Section section() {
      return copy.sentence().passage().section();
    }

    List<String> paths() {
      return List.of(copy.file().path(), original.file().path());
    }

    boolean isExact() {
      return original.sentence().text().equals(copy.sentence().text());
    }
  }

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    // The widest file comes first, so that it holds the original.
    List<InstructionFile> files =
        workspace.files().stream()
            .filter(file -> file.kind() != Kind.PLUGIN_SKILL)
            .sorted(
                comparing((InstructionFile each) -> each.kind().isSkill())
                    .thenComparingInt(InstructionFile::depth)
                    .thenComparing(each -> each.kind().isRule())
                    .thenComparing(each -> each.activation().mode()))
            .toList();
    DirectiveIndex seen = new DirectiveIndex();
    List<Repeat> repeats = new ArrayList<>();
    for (InstructionFile file : files) {
      for (Directive directive : rulesIn(file.document())) {
        if (standsOnItsOwn(directive, file)) {
          Statement statement = new Statement(file, directive.sentence());
          repeatAmong(seen.alike(directive), statement, workspace).ifPresent(repeats::add);
          // Skills are never read together, so none is an original.
          if (!file.kind().isSkill()) {
            seen.add(directive, statement);
          }
        }
      }
    }
    return repeats.stream()
        .collect(groupingBy(Repeat::paths, LinkedHashMap::new, toList()))
        .values()
        .stream()
        .flatMap(DuplicateInstruction::faults)
        .limit(FileRule.MAX_FINDINGS)
        .map(fault -> finding(fault, workspace));
  }

  /** A rule can also be put as a fact, "Names never appear in logs". Those count word for word. */
  private static List<Directive> rulesIn(Document document) {
    List<Directive> orders = Directives.in(document);
    Set<Passage> ordering = orders.stream().map(Directive::passage).collect(toSet());
    Stream<Directive> facts =
        document.passages().stream()
            .filter(
                item ->
                    item.kind() == Passage.Kind.ITEM
                        && item.lead().isEmpty()
                        && item.text().endsWith("."))
            .filter(item -> !ordering.contains(item) && Directives.isAuthorsVoice(item))
            .map(
                item ->
                    new Directive(
                        item.sentences().get(0),
                        Directive.Polarity.DO,
                        "be",
                        Words.split(item.text()),
                        List.of()))
            .filter(fact -> fact.object().size() >= MIN_WORDS_OF_A_FACT);
    return Stream.concat(orders.stream(), facts)
        .sorted(comparingInt(rule -> rule.span().start()))
        .toList();
  }

  /** A tool's text cannot be deleted, so it counts as the original wherever it stands. */
  private static Optional<Repeat> repeatAmong(
      Stream<Statement> candidates, Statement later, Workspace workspace) {
    return candidates
        .filter(earlier -> repeats(earlier, later, workspace))
        .findFirst()
        .map(earlier -> isManaged(later) ? new Repeat(later, earlier) : new Repeat(earlier, later))
        .filter(repeat -> !isManaged(repeat.copy()));
  }

  /**
   * The repeats of one section are one fault, and so are those of a file that copies section after
   * section.
   */
  private static Stream<List<Repeat>> faults(List<Repeat> repeats) {
    Collection<List<Repeat>> bySection =
        repeats.stream()
            .collect(groupingBy(Repeat::section, LinkedHashMap::new, toList()))
            .values();
    return bySection.size() > MAX_SECTIONS ? Stream.of(repeats) : bySection.stream();
  }

  /**
   * A step, a box to tick, a setting, a pointer and a sentence among others all take their meaning
   * from what is around them.
   */
  private static boolean standsOnItsOwn(Directive directive, InstructionFile file) {
    Passage passage = directive.passage();
    return directive.object().size() + directive.condition().size() >= MIN_WORDS
        && passage.sentences().size() == 1
        && passage.standsAlone()
        && !passage.text().startsWith("[")
        && !SETTING.matcher(passage.prose()).matches()
        && !passage.text().contains("](")
        && !passage.prose().stripTrailing().endsWith(":")
        && !file.document().isInStep(passage.span());
  }

  private static boolean repeats(Statement earlier, Statement later, Workspace workspace) {
    boolean isWider =
        later.scope().containsAll(earlier.scope())
            || (earlier.file().equals(later.file()) && earlier.sharesScopeWith(later));
    boolean isOtherPackages =
        !earlier.file().folder().equals(later.file().folder())
            && !later.sentence().codes().isEmpty()
            && (workspace.project().isPackage(later.file().folder())
                || later.sentence().text().contains("/"));
    return isWider
        && !isOtherPackages
        && Company.loadTogether(earlier.file(), later.file(), workspace);
  }

  private static boolean isManaged(Statement statement) {
    return statement.file().document().markers().protects(statement.sentence().span());
  }

  private static Finding finding(List<Repeat> repeats, Workspace workspace) {
    Statement original = repeats.get(0).original();
    Statement copy = repeats.get(0).copy();
    boolean everyReaderHasIt = Company.alwaysHas(original.file(), copy.file(), workspace);
    String more =
        repeats.size() == 1
            ? ""
            : " So "
                + (repeats.size() == 2
                    ? "does 1 more line"
                    : "do " + (repeats.size() - 1) + " more lines")
                + " after it.";
    List<Step> deletions =
        repeats.stream()
            .map(repeat -> repeat.copy().sentence().span())
            .distinct()
            .map(span -> Deletion.ofLines(copy.file(), span))
            .toList();
    boolean safe =
        everyReaderHasIt
            && repeats.stream()
                .allMatch(
                    repeat ->
                        repeat.isExact()
                            && repeat.section().equals(repeats.get(0).section())
                            && repeat.copy().scope().containsAll(repeat.original().scope())
                            && repeat.original().file().activation().mode()
                                == Activation.Mode.ALWAYS);
    // A skill may repeat a rule so as to stand alone, and a summary so as to stress it.
    boolean mayBeMeant = !everyReaderHasIt || !copy.scope().equals(original.scope());
    return INFO.at(
            copy.file(),
            copy.sentence().span(),
            Quote.code(copy.sentence().text()) + " repeats " + original.place() + "." + more)
        .withSeverity(mayBeMeant ? Severity.NOTE : Severity.WARNING)
        .withFix(
            new Fix(
                safe && !mayBeMeant,
                "Delete the " + (repeats.size() == 1 ? "copy" : "copies"),
                deletions));
  }
}
