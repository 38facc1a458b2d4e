package dev.agentsmd.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Quote;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Coverage;
import dev.agentsmd.review.Score;
import dev.agentsmd.review.Tooling;
import dev.agentsmd.rules.Finding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The audit for people: one screen, and the rest folded. */
public final class AuditReport {
  private static final int BAR = 20;

  private final Audit audit;
  private final Page page;

  private AuditReport(Audit audit, Page page) {
    this.audit = audit;
    this.page = page;
  }

  public static String text(Audit audit, Palette palette) {
    return new AuditReport(audit, new TerminalPage(palette)).write();
  }

  /** Shortens its lists until it fits one comment. */
  public static String markdown(Audit audit) {
    return IntStream.iterate(32_000, share -> share / 2)
        .mapToObj(share -> new AuditReport(audit, new MarkdownPage(share)).write())
        .filter(text -> Markdown.bytes(text) <= Markdown.MAX_BYTES)
        .findFirst()
        .orElseThrow();
  }

  private String write() {
    int files = audit.workspace().files().size();
    if (files == 0 && audit.inspection().findings().isEmpty()) {
      page.paragraph(
          "**There are no instruction files.** `init` writes a first one from facts in the repository.");
      return page.render();
    }
    page.paragraph(
        "**"
            + (audit.isInGoodShape()
                ? "In good shape: nothing to report"
                : Tally.of(audit.inspection().findings(), ""))
            + " in "
            + Quote.count(files, "instruction file")
            + ".**");
    audit.inspection().gaps().forEach(gap -> page.paragraph("**Incomplete:** " + gap));
    loadedAtStart();
    if (!audit.isInGoodShape()) {
      audit
          .findingsByQuestion()
          .forEach(
              (question, findings) ->
                  page.part(
                      question.title() + " (" + findings.size() + ")",
                      () ->
                          page.list(
                              findings.stream()
                                  .sorted(comparing(Finding::severity).reversed())
                                  .map(
                                      finding ->
                                          Markdown.item(finding, Optional.empty())
                                              .substring("- ".length()))
                                  .toList())));
      page.part("Files and scores", this::files);
      if (!audit.plan().isEmpty()) {
        page.part("The plan: what the safe fixes would do", this::plan);
      }
      page.part("Coverage and tooling", this::coverage);
    }
    return page.render();
  }

  private void loadedAtStart() {
    Loading loading = audit.workspace().loading();
    Map<Agent, Integer> tokens =
        loading.agentsInUse().stream()
            .collect(
                toMap(
                    agent -> agent,
                    agent -> Tokens.in(loading.atStart(agent), agent),
                    Integer::sum,
                    LinkedHashMap::new));
    int most = Math.max(1, tokens.values().stream().mapToInt(count -> count).max().orElse(0));
    if (!tokens.isEmpty()) {
      page.table(
          List.of("Loaded at start", "Files", "Tokens (estimate)", ""),
          tokens.entrySet().stream()
              .map(
                  each ->
                      List.of(
                          each.getKey().name(),
                          "" + loading.atStart(each.getKey()).size(),
                          Quote.number(each.getValue()),
                          "█".repeat((BAR * each.getValue() + most - 1) / most)))
              .toList());
    }
  }

  private void files() {
    List<Score> worstFirst = audit.scores().stream().sorted(comparingInt(Score::total)).toList();
    page.table(
        List.of(
            "File",
            "Lines",
            "Tokens",
            "Directives",
            "Fresh",
            "Clear",
            "Complete",
            "Consistent",
            "Actionable",
            "Of 25",
            "Checks of 5"),
        worstFirst.stream()
            .map(
                score -> {
                  InstructionFile file =
                      audit.workspace().instructions().at(score.path()).orElseThrow();
                  Stream<Integer> numbers =
                      Stream.of(
                              Stream.of(
                                  file.lines(),
                                  Tokens.in(file.document()),
                                  Directives.in(file.document()).size()),
                              Stream.of(Score.Mark.values()).map(score::points),
                              Stream.of(score.total(), score.verification()))
                          .flatMap(each -> each);
                  return Stream.concat(
                          Stream.of(Quote.code(score.path())),
                          numbers.map(number -> Quote.number(number)))
                      .toList();
                })
            .toList());
    page.list(
        worstFirst.stream()
            .filter(score -> !score.losses().isEmpty())
            .map(
                score ->
                    Quote.code(score.path())
                        + " loses "
                        + score.losses().entrySet().stream()
                            .map(
                                loss ->
                                    lower(loss.getKey())
                                        + " to "
                                        + loss.getValue().stream()
                                            .map(
                                                finding ->
                                                    "`"
                                                        + finding.rule()
                                                        + "` (line "
                                                        + finding.line()
                                                        + ")")
                                            .collect(joining(", ")))
                            .collect(joining("; "))
                        + ".")
            .toList());
    List<ReferenceGraph.Edge> edges = ReferenceGraph.edges(audit.workspace());
    if (!edges.isEmpty()) {
      page.graph(ReferenceGraph.mermaid(edges));
    }
  }

  private void plan() {
    FixPlan plan = audit.plan();
    if (!plan.moves().isEmpty()) {
      page.table(
          List.of("From", "Section", "To", "Why"),
          plan.moves().stream()
              .map(
                  move ->
                      List.of(
                          Quote.code(move.from()),
                          Quote.code(move.section()),
                          Quote.code(move.to()),
                          move.why()))
              .toList());
    }
    page.table(
        List.of("File", "Lines", "Tokens", "Score"),
        plan.changes().stream()
            .map(FileChange::path)
            .flatMap(
                path ->
                    plan
                        .before()
                        .workspace()
                        .instructions()
                        .at(path)
                        .flatMap(
                            before ->
                                plan.after()
                                    .workspace()
                                    .instructions()
                                    .at(path)
                                    .map(
                                        after ->
                                            List.of(
                                                Quote.code(path),
                                                arrow(before.lines(), after.lines()),
                                                arrow(
                                                    Tokens.in(before.document()),
                                                    Tokens.in(after.document())),
                                                arrow(
                                                    total(audit.scores(), path),
                                                    total(audit.scoresAfter(), path)))))
                        .stream())
            .toList());
    page.paragraph("`/agentsmd fix all` commits this, and `agentsmd fix` applies it.");
  }

  private void coverage() {
    Coverage coverage = audit.coverage();
    Tooling tooling = audit.tooling();
    List<String> items = new ArrayList<>();
    for (boolean has : List.of(true, false)) {
      addPaths(
          items,
          "Packages " + (has ? "with" : "without") + " instructions",
          coverage.packages().entrySet().stream()
              .filter(each -> each.getValue() == has)
              .map(Map.Entry::getKey)
              .toList());
    }
    addPaths(items, "Agent documents that nothing points to", coverage.orphans());
    addPaths(items, "Documents worth a pointer", coverage.worthAPointer());
    if (coverage.unindexed()) {
      items.add("`docs/` has no index.");
    }
    items.add(
        "The project looks "
            + lower(tooling.stage())
            + ". It has "
            + Quote.count(tooling.hooks(), "hook")
            + ", "
            + Quote.count(tooling.commands(), "command")
            + ", "
            + Quote.count(tooling.skills(), "skill")
            + " and "
            + Quote.count(tooling.subagents(), "subagent")
            + "."
            + tooling.advice().map(advice -> " " + advice).orElse(""));
    items.add(
        audit
            .branches()
            .map(
                branches ->
                    "Branch names start with "
                        + Quote.codes(branches.pattern().prefixes())
                        + ", which the instructions "
                        + switch (branches.stated()) {
                          case STATED -> "say.";
                          case OMITTED -> "do not say.";
                          case CONTRADICTED -> "contradict.";
                        })
            .orElse("Branch names show no pattern."));
    audit
        .conflicts()
        .forEach(
            conflict ->
                items.add(
                    "Conflict ("
                        + lower(conflict.sort()).replace('_', ' ')
                        + ") at "
                        + conflict.second().place()
                        + ": "
                        + conflict.quoted()
                        + "."));
    page.list(items);
  }

  private static void addPaths(List<String> items, String title, List<String> paths) {
    if (!paths.isEmpty()) {
      items.add(
          title
              + " ("
              + paths.size()
              + "): "
              + Quote.codes(paths.subList(0, Math.min(8, paths.size())))
              + (paths.size() > 8 ? " and more." : "."));
    }
  }

  private static int total(List<Score> scores, String path) {
    return scores.stream().filter(score -> score.path().equals(path)).mapToInt(Score::total).sum();
  }

  private static String arrow(int before, int after) {
    return Quote.number(before) + " → " + Quote.number(after);
  }

  static String lower(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
