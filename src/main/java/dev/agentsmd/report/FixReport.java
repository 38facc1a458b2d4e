package dev.agentsmd.report;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.fix.Ledger;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.review.Review;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Inspection;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a fix did or would do, for a comment, a commit message and a terminal. */
public final class FixReport {
  private static final int PART_BYTES = 12_000;

  private FixReport() {}

  /** The exact diff, folded. One that is too long for a comment gives way to the plan. */
  static String preview(FixPlan plan, int maxBytes) {
    String diff = Quote.block("diff", Diff.of(plan.changes()));
    String body =
        Markdown.bytes(diff) <= maxBytes
            ? diff
            : "The diff is too long for a comment, so this is the plan."
                + " `agentsmd fix --dry-run` prints the diff.\n\n"
                + markdown(plan);
    return inOneSentence(plan)
        + "\n\n"
        + Markdown.folded("Comment <code>/agentsmd fix</code> to commit this", body);
  }

  private static String inOneSentence(FixPlan plan) {
    int edits = edits(plan).size();
    return Stream.of(
            edits == 0 ? "" : "mends " + Quote.count(edits, "finding"),
            new MoveReport(plan).inShort())
        .filter(part -> !part.isEmpty())
        .collect(joining(" and ", "`/agentsmd fix` ", "."));
  }

  /** The patch, for someone who has to apply it by hand. */
  public static String patch(List<FileChange> changes) {
    String diff = Quote.block("diff", Diff.of(changes));
    return Markdown.bytes(diff) <= Markdown.MAX_BYTES - 4000
        ? Markdown.folded("The patch", diff)
        : "The patch is too long for a comment.\n";
  }

  public static String markdown(FixPlan plan) {
    return join(
        kept(plan),
        Markdown.lines(edits(plan), PART_BYTES),
        new MoveReport(plan).markdown(PART_BYTES),
        figures(plan),
        stillOpen(plan));
  }

  public static String text(FixPlan plan) {
    return join(
        kept(plan),
        String.join("\n", edits(plan)),
        new MoveReport(plan).text(),
        figures(plan),
        stillOpen(plan));
  }

  private static String kept(FixPlan plan) {
    return plan.kept().stream()
        .map(
            kept ->
                Quote.fill("- {} is marked to stay in {}", kept.section(), kept.path())
                    + (kept.from().isEmpty()
                        ? "."
                        : Quote.fill(", and is back from {}.", kept.from())))
        .collect(joining("\n"));
  }

  public static String json(FixPlan plan) {
    Ledger.Account account = plan.account();
    return new Json()
        .with("version", 1)
        .with("changed", plan.changes().stream().map(FileChange::path).toList())
        .with("fixed", plan.mended().stream().map(JsonReport::finding).toList())
        .with("moves", moves(plan))
        .withEach(
            "kept",
            plan.kept(),
            kept ->
                new Json()
                    .with("path", kept.path())
                    .with("section", Quote.plain(kept.section()))
                    .with("from", kept.from()))
        .with(
            "ledger",
            new Json()
                .with("kept", account.kept())
                .with("moved", account.moved())
                .with("changed", account.altered()))
        .with(
            "open",
            plan.open().stream()
                .map(open -> JsonReport.finding(open.finding()).with("reason", open.reason()))
                .toList())
        .with("diff", Diff.of(plan.changes()))
        .render();
  }

  static List<Json> moves(FixPlan plan) {
    return plan.moves().stream()
        .map(
            move ->
                new Json()
                    .with("from", move.from())
                    .with("section", Quote.plain(move.section()))
                    .with("lines", move.lines())
                    .with("to", move.to())
                    .with("why", move.why()))
        .toList();
  }

  /** For {@code init}. */
  public static String json(List<FileChange> files) {
    return new Json()
        .with("version", 1)
        .with("changed", files.stream().map(FileChange::path).toList())
        .with("diff", Diff.of(files))
        .render();
  }

  public static String created(List<FileChange> files) {
    return Quote.fill(
        """
        Created {}, from facts in the repository alone. Add what an agent could not find out for itself.
        """,
        files.stream().map(FileChange::path).toList());
  }

  /**
   * The body of the commit message. It holds no repository text, which GitHub would turn into
   * mentions and links.
   */
  public static String commitBody(FixPlan plan) {
    Map<String, Long> byRule = countByRule(plan.mended().stream());
    int before =
        plan.changes().stream().mapToInt(change -> lines(plan.before(), change.path())).sum();
    int after =
        plan.changes().stream()
            .filter(change -> change.before() != null)
            .mapToInt(change -> lines(plan.after(), change.path()))
            .sum();
    return join(
        byRule.entrySet().stream()
            .map(rule -> "- " + rule.getKey() + ": " + rule.getValue())
            .collect(joining("\n")),
        ledger(plan)
            + Quote.fill("\nLines in the edited instruction files: {} → {}.\n", before, after)
            + tokens(plan));
  }

  /** What else could be fixed, with {@code all} and {@code named} as the commands to offer. */
  public static String nothingToDo(FixPlan plan, String all, String named) {
    Set<Finding> refused = plan.open().stream().map(FixPlan.Open::finding).collect(toSet());
    List<Finding> fixable =
        plan.after().findings().stream()
            .filter(finding -> finding.fix().isPresent() && !refused.contains(finding))
            .toList();
    long safe = fixable.stream().filter(Finding::hasSafeFix).count();
    List<String> offers = new ArrayList<>();
    if (safe > 0) {
      offers.add(Quote.fill("- {} would fix ", all) + Quote.count(safe, "other finding") + ".");
    }
    countByRule(fixable.stream().filter(finding -> !finding.hasSafeFix()))
        .forEach(
            (rule, count) ->
                offers.add(
                    Quote.fill("- {} would apply ", named + " " + rule)
                        + Quote.count(count, "change")
                        + " for you to judge."));
    return join(headlineOfNoChange(plan), kept(plan), String.join("\n", offers), stillOpen(plan));
  }

  private static String headlineOfNoChange(FixPlan plan) {
    if (!plan.kept().isEmpty()) {
      return "Nothing to change.";
    }
    return plan.open().isEmpty()
            && plan.after().findings().stream()
                .noneMatch(finding -> finding.isErrorOrWarning() && finding.fix().isEmpty())
        ? "Nothing to fix."
        : "Nothing to fix without a person's decision.";
  }

  private static Map<String, Long> countByRule(Stream<Finding> findings) {
    return findings.collect(groupingBy(Finding::rule, TreeMap::new, counting()));
  }

  /** The fixes that are no relocations, which the table of moves shows. */
  private static List<String> edits(FixPlan plan) {
    return plan.mended().stream()
        .filter(finding -> !finding.fix().orElseThrow().relocates())
        .map(FixReport::edit)
        .toList();
  }

  private static String edit(Finding finding) {
    return Quote.fill("- {}: ", finding.place())
        + finding.fix().orElseThrow().summary()
        + Quote.fill(" ({})", finding.rule());
  }

  private static String figures(FixPlan plan) {
    if (plan.moves().isEmpty()) {
      return tokens(plan) + ledger(plan);
    }
    // The ledger counts no blank line, so its total would contradict that of the moves.
    int altered = plan.account().altered();
    return alsoEdited(plan)
        + tokens(plan)
        + "Every line is accounted for: "
        + (altered == 0 ? "" : Quote.fill("{} changed by the fixes named, ", altered))
        + "none lost.";
  }

  /** The files that a relocation edits though no move or fix names them. */
  private static String alsoEdited(FixPlan plan) {
    Set<String> named =
        Stream.concat(
                plan.moves().stream().flatMap(move -> Stream.of(move.from(), move.to())),
                plan.mended().stream().map(Finding::path))
            .collect(toSet());
    List<String> others =
        plan.changes().stream()
            .filter(change -> change.before() != null && !named.contains(change.path()))
            .map(FileChange::path)
            .toList();
    return others.isEmpty()
        ? ""
        : Quote.fill("Also edited, to lead to the moved text: {}.\n\n", others);
  }

  private static String tokens(FixPlan plan) {
    return Markdown.tokens(
        Review.TokenChange.between(plan.before().workspace(), plan.after().workspace()));
  }

  private static String ledger(FixPlan plan) {
    Ledger.Account account = plan.account();
    return "Every line is accounted for: "
        + Quote.fill(
            "{} kept, {} moved, {} changed by the fixes named, none lost.",
            account.kept(),
            account.moved(),
            account.altered());
  }

  private static String stillOpen(FixPlan plan) {
    List<String> items =
        plan.open().stream()
            .map(
                open ->
                    "- "
                        + Markdown.line(open.finding(), Optional.empty())
                        + " Not fixed: "
                        + open.reason()
                        + ".")
            .toList();
    return items.isEmpty() ? "" : "Still needs a person:\n" + Markdown.lines(items, PART_BYTES);
  }

  static int lines(Inspection inspection, String path) {
    return inspection.workspace().instructions().at(path).map(InstructionFile::lines).orElse(0);
  }

  private static String join(String... parts) {
    return Stream.of(parts)
        .filter(part -> !part.isBlank())
        .map(String::strip)
        .collect(joining("\n\n", "", "\n"));
  }
}
