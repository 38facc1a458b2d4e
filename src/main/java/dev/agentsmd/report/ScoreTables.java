package dev.agentsmd.report;

import static java.util.Comparator.comparingInt;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import dev.agentsmd.agents.Tokens;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.fix.Moved;
import dev.agentsmd.repo.FileChange;
import dev.agentsmd.review.Audit;
import dev.agentsmd.review.Score;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.text.Quote;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** The parts of the audit that give each file's figures, now and after the safe fixes. */
record ScoreTables(Audit audit, Page page) {
  private static final List<String> COLUMNS =
      List.of("File", "Lines", "Tokens", "Directives", "Of 25", "Checks of 5");

  void files() {
    List<Score> worstFirst = audit.scores().stream().sorted(comparingInt(Score::total)).toList();
    page.table(COLUMNS, worstFirst.stream().map(ScoreTables::row).toList());
    page.list(
        worstFirst.stream()
            .filter(score -> !score.losses().isEmpty())
            .map(ScoreTables::losses)
            .toList());
    List<ReferenceGraph.Edge> edges = ReferenceGraph.edges(audit.workspace());
    if (!edges.isEmpty()) {
      page.graph(ReferenceGraph.mermaid(edges));
    }
  }

  private static List<String> row(Score score) {
    Document document = score.file().document();
    List<Integer> numbers =
        List.of(
            score.file().lines(),
            Tokens.in(document),
            Directives.in(document).size(),
            score.total(),
            score.verification());
    return Stream.concat(Stream.of(Quote.code(score.path())), numbers.stream().map(Quote::number))
        .toList();
  }

  private static String losses(Score score) {
    return score.losses().entrySet().stream()
        .map(
            loss ->
                Labels.of(loss.getKey())
                    + " "
                    + score.points(loss.getKey())
                    + " of 5, for "
                    + causes(loss.getValue()))
        .collect(joining("; ", Quote.code(score.path()) + ": ", "."));
  }

  private static String causes(List<Finding> findings) {
    return findings.stream()
        .collect(groupingBy(Finding::rule, LinkedHashMap::new, counting()))
        .entrySet()
        .stream()
        .map(
            rule -> Quote.code(rule.getKey()) + (rule.getValue() > 1 ? " ×" + rule.getValue() : ""))
        .collect(joining(", "));
  }

  void plan() {
    List<Moved> moves = audit.plan().moves();
    if (!moves.isEmpty()) {
      page.table(
          List.of("From", "Section", "To", "Why"), moves.stream().map(ScoreTables::row).toList());
    }
    Map<String, Score> before = byPath(audit.scores());
    Map<String, Score> after = byPath(audit.scoresAfter());
    List<List<String>> rows =
        audit.plan().changes().stream()
            .map(FileChange::path)
            .filter(path -> before.containsKey(path) && after.containsKey(path))
            .map(path -> row(requireNonNull(before.get(path)), requireNonNull(after.get(path))))
            .toList();
    page.table(List.of("File", "Lines", "Tokens", "Score"), rows);
    page.paragraph(Quote.fill("{} does this.", page.fixCommand(List.of())));
  }

  private static List<String> row(Moved move) {
    return List.of(
        Quote.code(move.from()), Quote.code(move.section()), Quote.code(move.to()), move.why());
  }

  private static List<String> row(Score before, Score after) {
    Function<ToIntFunction<Score>, String> change =
        figure -> Quote.fill("{} → {}", figure.applyAsInt(before), figure.applyAsInt(after));
    return List.of(
        Quote.code(before.path()),
        change.apply(score -> score.file().lines()),
        change.apply(score -> Tokens.in(score.file().document())),
        change.apply(Score::total));
  }

  private static Map<String, Score> byPath(List<Score> scores) {
    return scores.stream().collect(toMap(Score::path, score -> score));
  }
}
