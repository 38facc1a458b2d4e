package dev.agentsmd.rules;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.agentsmd.config.Config;
import dev.agentsmd.config.ConfigReader;
import dev.agentsmd.fix.FixPlan;
import dev.agentsmd.repo.Blob;
import dev.agentsmd.repo.Change;
import dev.agentsmd.repo.MemorySnapshot;
import dev.agentsmd.repo.Snapshot;
import dev.agentsmd.review.FixRequest;
import dev.agentsmd.review.Review;
import dev.agentsmd.text.Span;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Lints a repository whose files carry their expected findings. A line of carets marks a span of
 * the line above and gives a part of the message; {@code ^*} marks that line whatever the span. Any
 * unmarked finding fails.
 */
public final class RuleTester {
  public static final LocalDate TODAY = LocalDate.of(2026, 12, 1);
  private static final Pattern MARK = Pattern.compile("( *)(\\^\\*|\\^+) ?(.*)");

  private record Expected(String place, String message) {}

  private final String rule;
  private final Map<String, Blob> files = new TreeMap<>();
  private final List<Expected> expected = new ArrayList<>();
  private final Set<String> anySpan = new HashSet<>();
  private Map<String, Blob> base;
  private final Map<String, String> renames = new HashMap<>();

  private RuleTester(String rule) {
    this.rule = rule;
  }

  public static RuleTester of(String rule) {
    return new RuleTester(rule);
  }

  /** Numbered lines that no rule objects to. */
  public static String filler(int lines) {
    return filler("Berth", lines);
  }

  public static String filler(String noun, int lines) {
    return IntStream.rangeClosed(1, lines)
        .mapToObj(
            n -> "- " + noun + " " + n + " has marker Q" + Integer.toString(n * 7919, 36) + ".\n")
        .collect(joining());
  }

  public RuleTester tracking(String... paths) {
    Stream.of(paths).forEach(path -> files.put(path, Blob.of("")));
    return this;
  }

  public RuleTester with(String path, byte[] bytes) {
    files.put(path, Blob.of(bytes));
    return this;
  }

  public RuleTester with(String path, String marked) {
    List<String> lines = new ArrayList<>();
    for (String line : marked.split("\n", -1)) {
      Matcher mark = MARK.matcher(line);
      if (!mark.matches()) {
        lines.add(line);
        continue;
      }
      String place = path + ":" + lines.size();
      if (mark.group(2).equals("^*")) {
        anySpan.add(place);
      }
      expected.add(
          new Expected(
              anySpan.contains(place) ? place : place + ":" + mark.end(1) + "-" + mark.end(2),
              mark.group(3)));
    }
    files.put(path, Blob.of(String.join("\n", lines)));
    return this;
  }

  /** Makes the files so far the base of a change. */
  public RuleTester commit() {
    base = new TreeMap<>(files);
    return this;
  }

  public RuleTester deleting(String... paths) {
    Stream.of(paths).forEach(files::remove);
    return this;
  }

  public RuleTester renaming(String from, String to) {
    files.put(to, files.remove(from));
    renames.put(from, to);
    return this;
  }

  public RuleTester check(String agentsMd) {
    return with("AGENTS.md", agentsMd).check();
  }

  public RuleTester check() {
    Inspection inspection = inspect();
    assertThat(inspection.gaps()).isEmpty();
    List<Expected> missing = new ArrayList<>(expected);
    List<String> unmarked = new ArrayList<>();
    for (Finding finding : inspection.findings()) {
      String place = place(finding, inspection);
      missing.stream()
          .filter(
              mark ->
                  mark.place().equals(place)
                      && (finding.severity().id() + " " + finding.message())
                          .contains(mark.message()))
          .findFirst()
          .ifPresentOrElse(
              missing::remove,
              () -> unmarked.add(place + " " + finding.severity().id() + " " + finding.message()));
    }
    assertThat(unmarked).as("unmarked findings, with these marks unmet: %s", missing).isEmpty();
    assertThat(missing).as("marks with no finding").isEmpty();
    return this;
  }

  /** Each line, as a list item of its own file, must give exactly one finding. */
  public void flagsEach(String lines) {
    assertThat(lines.lines()).allSatisfy(line -> assertThat(findingsFor(line)).as(line).hasSize(1));
  }

  public void passesEach(String lines) {
    assertThat(lines.lines()).allSatisfy(line -> assertThat(findingsFor(line)).as(line).isEmpty());
  }

  private List<String> findingsFor(String line) {
    files.put("AGENTS.md", Blob.of("# Ferries\n\n- " + line + "\n"));
    Inspection inspection = inspect();
    assertThat(inspection.gaps()).isEmpty();
    return inspection.findings().stream().map(Finding::message).toList();
  }

  public RuleTester fixesTo(String agentsMd) {
    return fixesTo("AGENTS.md", agentsMd);
  }

  /** Applies the rule's fixes through the ledger. A null text means that the file is gone. */
  public RuleTester fixesTo(String path, String text) {
    FixPlan plan = plan();
    assertThat(plan.after().snapshot().read(path).map(Blob::utf8).orElse(null))
        .as("open: %s", plan.open())
        .isEqualTo(text);
    return this;
  }

  public RuleTester isSafe(boolean safe) {
    assertThat(inspect().findings()).isNotEmpty().allMatch(finding -> finding.hasSafeFix() == safe);
    return this;
  }

  public FixPlan plan() {
    FixRequest request = new FixRequest(Set.of(rule), false, "");
    return base == null
        ? request.plan(linter().inspect(head()), linter())
        : request.plan(review(), linter(), Set.of());
  }

  public Inspection inspect() {
    return (base == null ? linter().inspect(head()) : review().news())
        .keeping(finding -> finding.rule().equals(rule));
  }

  private Review review() {
    return Review.of(new Change(new MemorySnapshot(base, true), head(), renames), linter());
  }

  private Snapshot head() {
    return new MemorySnapshot(files, true);
  }

  private Linter linter() {
    Config config =
        files.containsKey(Config.PATH)
            ? ConfigReader.read(files.get(Config.PATH), Catalogue.ids())
            : Config.DEFAULT;
    return new Linter(config, TODAY).enabling(Set.of(Catalogue.require(rule).id()));
  }

  private String place(Finding finding, Inspection inspection) {
    String place = finding.path() + ":" + finding.line();
    Optional<Span> line =
        inspection
            .workspace()
            .document(finding.path())
            .map(document -> document.source().line(finding.line()));
    return anySpan.contains(place) || line.isEmpty()
        ? place
        : place
            + ":"
            + (finding.span().start() - line.get().start())
            + "-"
            + (Math.min(line.get().end(), finding.span().end()) - line.get().start());
  }
}
