package dev.agentsmd.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;

import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.Loading;
import dev.agentsmd.agents.Tokens;
import dev.agentsmd.agents.settings.SettingsFile;
import dev.agentsmd.review.Advice;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Priority;
import dev.agentsmd.review.Savings;
import dev.agentsmd.review.Score;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Question;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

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
    return IntStream.iterate(Markdown.MAX_BYTES / 2, share -> share / 2)
        .mapToObj(share -> new AuditReport(audit, new MarkdownPage(share)).write())
        .filter(text -> Markdown.bytes(text) <= Markdown.MAX_BYTES)
        .findFirst()
        .orElseThrow();
  }

  private String write() {
    int files = audit.workspace().files().size();
    List<Finding> findings = audit.inspection().findings();
    if (files == 0 && findings.isEmpty()) {
      page.paragraph(
          "**There are no instruction files.** `init` writes a first one from facts in the"
              + " repository.");
      return page.render();
    }
    String verdict =
        audit.isInGoodShape() ? "In good shape: nothing to report" : Tally.of(findings, "");
    page.paragraph(
        "**" + verdict + " in " + Quote.count(files, "instruction file") + ".**" + mainScore());
    audit.inspection().gaps().forEach(gap -> page.paragraph("**Incomplete:** " + gap));
    audit.inspection().remarks().forEach(page::paragraph);
    priorities();
    loadedAtStart();
    settings();
    if (!audit.isInGoodShape()) {
      details();
    }
    advice();
    return page.render();
  }

  /** The worst of the files that every task loads. */
  private String mainScore() {
    return audit.scores().stream()
        .filter(score -> audit.workspace().loading().isAlwaysLoaded(score.file()))
        .min(comparingInt(Score::total).thenComparingInt(score -> -score.file().lines()))
        .map(score -> Quote.fill(" {} scores {} of 25.", score.path(), score.total()))
        .orElse("");
  }

  private void priorities() {
    List<Priority> priorities = Priority.in(audit.inspection());
    if (!priorities.isEmpty()) {
      page.paragraph("**Most worth doing**");
      page.list(priorities.stream().map(this::recommendation).toList());
    }
  }

  private String recommendation(Priority priority) {
    Finding first = priority.first();
    int more = priority.findings().size() - 1;
    boolean isFixable = priority.findings().stream().anyMatch(each -> each.fix().isPresent());
    String offer =
        " `"
            + page.fixCommand(List.of(first.rule()))
            + (priority.tokens() == 0 ? "` has a fix." : "`")
            + NoteList.saving(" saves about ", priority.tokens(), ".");
    return Quote.code(first.place())
        + ": "
        + first.message()
        + (more == 0 ? "" : Quote.fill(" That file has {} more like it.", more))
        + (isFixable ? offer : "");
  }

  private void loadedAtStart() {
    Loading loading = audit.workspace().loading();
    Map<Agent, Integer> tokens = new LinkedHashMap<>();
    loading
        .agentsInUse()
        .forEach(agent -> tokens.put(agent, Tokens.in(loading.atStart(agent), agent)));
    int most = tokens.values().stream().reduce(1, Math::max);
    List<List<String>> rows = new ArrayList<>();
    tokens.forEach(
        (agent, count) -> {
          String bar = "█".repeat((BAR * count + most - 1) / most);
          rows.add(
              List.of(
                  agent.name(),
                  Quote.number(loading.atStart(agent).size()),
                  Quote.number(count),
                  bar));
        });
    if (!rows.isEmpty()) {
      page.table(List.of("Loaded at start", "Files", "Tokens (estimate)", ""), rows);
    }
  }

  private void advice() {
    audit.advice().stream()
        .collect(groupingBy(Advice::sort, TreeMap::new, mapping(Advice::text, toList())))
        .forEach(
            (sort, items) -> page.part(sort.title() + ", says the model", () -> page.list(items)));
  }

  private void settings() {
    List<String> paths = audit.workspace().settings().loaded().map(SettingsFile::path).toList();
    if (!paths.isEmpty()) {
      page.paragraph(AuditObservations.paths("Settings, hooks and plugins", paths));
    }
  }

  private void details() {
    audit.findingsByQuestion().entrySet().stream()
        .sorted(
            comparing(
                part -> Collections.min(part.getValue(), Finding.WORST_FIRST), Finding.WORST_FIRST))
        .forEach(part -> answer(part.getKey(), part.getValue()));
    ScoreTables scores = new ScoreTables(audit, page);
    page.part("Files and scores", scores::files);
    if (!audit.plan().isEmpty()) {
      page.part("The plan: what the safe fixes would do", scores::plan);
    }
    page.part("Coverage and tooling", () -> page.list(AuditObservations.of(audit)));
  }

  private void answer(Question question, List<Finding> findings) {
    List<String> items =
        findings.stream()
            .sorted(
                Finding.WORST_FIRST.thenComparingInt(
                    finding -> -Savings.of(finding, audit.workspace())))
            .map(finding -> Markdown.line(finding, Optional.empty()))
            .toList();
    page.part(question.title() + " (" + findings.size() + ")", () -> page.list(items));
  }
}
