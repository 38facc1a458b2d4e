package dev.agentsmd.rules.placement;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Language;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.FileRule;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A house style: the root file has a section on each of some topics. */
final class MissingSection implements FileRule {
  private static final RuleInfo INFO =
      new RuleInfo("missing-section", Severity.OFF, Question.COMPLETENESS);
  private static final List<String> DEFAULT =
      List.of("purpose", "stack", "workflow", "constraints", "setup");
  private static final Map<String, Words> HEADINGS =
      Map.of(
          "purpose",
          Words.of("purpose, overview, about, introduction, what"),
          "stack",
          Words.of("stack, technologies, technology, tools, architecture, dependencies"),
          "workflow",
          Words.of(
              "workflow, commands, development, process, testing, before you finish, contributing"),
          "constraints",
          Words.of("constraints, rules, conventions, boundaries, guidelines, style"),
          "setup",
          Words.of("setup, set up, installation, install, getting started, environment"));

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(InstructionFile file, Workspace workspace) {
    boolean importsTheMainFile =
        workspace.instructions().withImports(file).stream()
            .skip(1)
            .anyMatch(part -> part.kind().isMain());
    if (!file.kind().isMain()
        || !file.folder().isEmpty()
        || importsTheMainFile
        || !Language.isEnglish(file.document())) {
      return Stream.empty();
    }
    List<String> configured = workspace.config().sections();
    List<String> topics = configured.isEmpty() ? DEFAULT : configured;
    List<String> titles =
        workspace.instructions().withImports(file).stream()
            .flatMap(part -> part.document().sections().stream())
            .map(Section::title)
            .toList();
    List<Integer> places =
        topics.stream()
            .map(
                topic ->
                    HEADINGS.getOrDefault(
                        topic.toLowerCase(Locale.ROOT).replace("-", ""), Words.of(topic)))
            .map(
                words ->
                    IntStream.range(0, titles.size())
                        .filter(index -> words.occurIn(titles.get(index)))
                        .findFirst()
                        .orElse(-1))
            .toList();
    List<String> missing =
        IntStream.range(0, topics.size())
            .filter(index -> places.get(index) < 0)
            .mapToObj(topics::get)
            .toList();
    if (!missing.isEmpty()) {
      return Stream.of(INFO.on(file.path(), Quote.fill("There is no section on {}.", missing)));
    }
    return configured.isEmpty() || places.equals(places.stream().sorted().toList())
        ? Stream.empty()
        : Stream.of(
            INFO.on(file.path(), Quote.fill("The sections are not in the order {}.", topics)));
  }
}
