package dev.agentsmd.rules;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Directive;
import dev.agentsmd.document.Directives;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Two orders that disagree, in files that load together. The second is the deeper or later one. */
public record Conflict(Sort sort, Statement first, Statement second) {
  /** How the disagreement is to be read. */
  public enum Sort {
    TRUE,
    CONDITIONAL,
    MARKED_OVERRIDE,
    UNMARKED_OVERRIDE
  }

  private static final Workspace.Shared<List<Conflict>> ALL =
      new Workspace.Shared<>(Conflict::find);

  /**
   * Each order is compared with at most this many of the other side, which keeps the search linear.
   */
  private static final int MAX_RIVALS = 20;

  private static final List<Set<String>> RIVAL_TOOLS =
      List.of(
          Set.of("npm", "pnpm", "yarn", "bun"),
          Set.of("jest", "vitest", "mocha"),
          Set.of("uv", "poetry", "pipenv", "pdm"),
          Set.of("pytest", "unittest"),
          Set.of("maven", "gradle"),
          Set.of("prettier", "biome"));
  private static final Words TOOL_PURPOSE =
      Words.of(
          """
          for, as, to, with, installs, all, package, packages, manager, management, install
          installing, manage, dependencies, dependency, test, tests, testing, runner, run
          running, framework, commands, everything, exclusively, formatting, builds, scripts
          not, never""");
  private static final Words OVERRIDING =
      Words.of(
          """
          override, overrides, overriding, unlike, exception, contrary, precedence, supersedes
          despite, in this package, in this folder, in this directory, in this module, here
          however, but""");

  private static final Set<String> PRONOUNS =
      Set.of("it", "them", "this", "these", "that", "those");

  /** A position on one question. */
  private record Stand(Statement statement, String side, List<String> condition) {}

  public static List<Conflict> in(Workspace workspace) {
    return workspace.get(ALL);
  }

  private static List<Conflict> find(Workspace workspace) {
    Map<String, List<Stand>> byQuestion = new LinkedHashMap<>();
    BiConsumer<String, Stand> add =
        (question, stand) ->
            byQuestion.computeIfAbsent(question, key -> new ArrayList<>()).add(stand);
    for (InstructionFile file :
        workspace.files().stream()
            .filter(each -> !each.kind().isSkill())
            .sorted(comparingInt(InstructionFile::depth))
            .toList()) {
      Directives.in(file.document())
          .forEach(
              directive -> standsOf(directive, new Statement(file, directive.sentence()), add));
      StyleClaim.in(file.document()).stream()
          .filter(claim -> claim.languages(file).isEmpty())
          .forEach(
              claim ->
                  add.accept(
                      claim.aspect().name(),
                      new Stand(new Statement(file, claim.sentence()), claim.value(), List.of())));
    }
    Set<Statement> reported = new HashSet<>();
    return byQuestion.values().stream()
        .filter(stands -> stands.size() > 1)
        .flatMap(stands -> among(stands, workspace).stream())
        .filter(conflict -> reported.add(conflict.second()))
        .toList();
  }

  private static void standsOf(
      Directive directive, Statement statement, BiConsumer<String, Stand> add) {
    List<String> object = directive.object();
    // A step of a procedure holds at that step, and "it" means something else each time.
    if (object.isEmpty()
        || isALabel(directive)
        || directive.sentence().prose().strip().endsWith(":")
        || object.stream().anyMatch(word -> PRONOUNS.contains(word))
        || statement.file().document().isInStep(directive.span())) {
      return;
    }
    String action = directive.action().equals("prefer") ? "use" : directive.action();
    List<String> condition = directive.condition();
    add.accept(action + " " + object, new Stand(statement, directive.polarity().name(), condition));
    for (Set<String> rivals : directive.isProhibition() ? List.<Set<String>>of() : RIVAL_TOOLS) {
      // What follows a "not" is the tool that is turned down.
      List<String> chosen =
          object.stream().takeWhile(word -> !word.equals("not")).filter(rivals::contains).toList();
      if (chosen.size() == 1 && action.matches("use|write|run|install")) {
        List<String> purpose =
            object.stream()
                .filter(word -> !rivals.contains(word) && !TOOL_PURPOSE.has(word))
                .toList();
        add.accept(
            "tool " + RIVAL_TOOLS.indexOf(rivals) + purpose,
            new Stand(statement, chosen.get(0), condition));
      }
    }
  }

  /** In "**Duplicate events**" the first word only looks like a verb. */
  private static boolean isALabel(Directive directive) {
    return directive.object().size() == 1 && directive.text().endsWith("**");
  }

  private static List<Conflict> among(List<Stand> stands, Workspace workspace) {
    List<Conflict> conflicts = new ArrayList<>();
    Map<String, List<Stand>> earlier = new LinkedHashMap<>();
    for (Stand stand : stands) {
      earlier.entrySet().stream()
          .filter(side -> !side.getKey().equals(stand.side()))
          .flatMap(side -> side.getValue().stream())
          .limit(MAX_RIVALS)
          .filter(
              rival ->
                  !rival
                          .statement()
                          .sentence()
                          .passage()
                          .equals(stand.statement().sentence().passage())
                      && Company.loadTogether(
                          rival.statement().file(), stand.statement().file(), workspace))
          .map(rival -> new Conflict(sortOf(rival, stand), rival.statement(), stand.statement()))
          .min(comparing(conflict -> conflict.sort() == Sort.CONDITIONAL))
          .ifPresent(conflicts::add);
      earlier.computeIfAbsent(stand.side(), side -> new ArrayList<>()).add(stand);
    }
    return conflicts;
  }

  private static Sort sortOf(Stand first, Stand second) {
    Statement one = first.statement();
    Statement other = second.statement();
    boolean isScopedRule =
        Stream.of(one, other)
                .anyMatch(each -> each.file().activation().mode() != Activation.Mode.ALWAYS)
            && !one.file().equals(other.file());
    boolean hasLead =
        Stream.of(one, other)
            .anyMatch(
                each -> each.sentence().passage().lead().isPresent() && !each.scope().isEmpty());
    boolean isNested = !one.file().folder().equals(other.file().folder());
    if (Stream.of(one, other)
        .anyMatch(
            each ->
                OVERRIDING.occurIn(each.sentence().passage().prose())
                    || OVERRIDING.occurIn(each.sentence().passage().section().title()))) {
      return Sort.MARKED_OVERRIDE;
    }
    if (!first.condition().equals(second.condition()) || hasLead || !one.sharesScopeWith(other)) {
      return Sort.CONDITIONAL;
    }
    return isNested || isScopedRule ? Sort.UNMARKED_OVERRIDE : Sort.TRUE;
  }

  /** Both orders, quoted, for a message that stands on the second. */
  public String quoted() {
    return Quote.fill("{} goes against {} at ", second.sentence().text(), first.sentence().text())
        + first.place();
  }
}
