package dev.agentsmd.rules.content;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.rules.analysis.StatusList;
import dev.agentsmd.rules.analysis.WorkLog;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.rules.content.staleness.DatedRemarks;
import dev.agentsmd.rules.content.staleness.DatedReport;
import dev.agentsmd.text.Quote;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Flags what was written for one moment: logs, status reports and notes that have expired. */
final class StaleNote implements WordingRule {
  private static final RuleInfo INFO =
      new RuleInfo("stale-note", Severity.WARNING, Question.TOKEN_VALUE);

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> checkWording(InstructionFile file, Workspace workspace) {
    Document document = file.document();
    Stream<Finding> widestFirst =
        Stream.of(
                WorkLog.in(document).stream().map(log -> ofLog(log, file)),
                StatusList.in(document).stream().map(list -> ofStatus(list, file)),
                document.sections().stream()
                    .filter(StatusList::isFinished)
                    .map(section -> ofFinished(section, file)),
                new DatedRemarks(file, workspace.today(), INFO).findings(),
                DatedReport.in(document).map(report -> ofReport(report, file)))
            .flatMap(findings -> findings);
    BitSet reported = new BitSet();
    List<Finding> findings = new ArrayList<>();
    widestFirst.forEachOrdered(
        finding -> {
          if (!reported.get(finding.line())) {
            reported.set(finding.line(), finding.endLine() + 1);
            findings.add(finding);
          }
        });
    return findings.stream();
  }

  private static Finding ofLog(WorkLog log, InstructionFile file) {
    Section section = log.section();
    String message =
        Quote.fill(
            "{} is a log of past work, and it loads with the instructions.", section.title());
    Step move = new Step.Relocate(file.path(), section.span(), new Step.InDocument());
    return INFO.at(file, Adjacency.trimmed(file.source(), section.span()), message)
        .withSubject(file.source().text(file.source().lineAround(section.heading().start())))
        .withSeverity(log.certain() ? Severity.WARNING : Severity.NOTE)
        .withFix(new Fix(log.certain(), "Move it to a document", List.of(move)));
  }

  private static Finding ofStatus(StatusList list, InstructionFile file) {
    String message =
        "These {} lines track the progress of work, which an issue tracker keeps better.";
    Optional<Fix> deletion =
        Optional.of(list.span())
            .filter(span -> list.rows().stream().allMatch(Row::standsAlone))
            .map(span -> LineRemoval.deleting(file, List.of(span)));
    return INFO.at(file, list.span(), Quote.fill(message, list.rows().size()))
        .withSubject(list.rows().get(0).text())
        .withSeverity(Severity.NOTE)
        .withFix(LineRemoval.moving(file, list.span()).or(() -> deletion));
  }

  private static Finding ofFinished(Section section, InstructionFile file) {
    Step move = new Step.Relocate(file.path(), section.span(), new Step.InDocument());
    return INFO.at(
            file,
            section,
            Quote.fill(
                "{} reports finished work. Keep what an agent must still know.", section.title()))
        .withSeverity(Severity.NOTE)
        .withFix(
            Optional.of(Fix.choice("Move it to a document", move))
                .filter(fix -> section.level() > 1));
  }

  private static Finding ofReport(DatedReport report, InstructionFile file) {
    Passage passage = report.passage();
    String claim = file.source().text(report.claim());
    return INFO.at(
            file,
            report.claim(),
            Quote.fill(
                "{} reports the work of one day. Keep what an agent must still know.", claim))
        .withSeverity(Severity.NOTE)
        .withFix(
            Optional.of(passage)
                .filter(whole -> whole.kind() == Passage.Kind.PARAGRAPH && whole.standsAlone())
                .filter(whole -> !whole.span().equals(report.claim()) || !claim.endsWith("**"))
                .flatMap(whole -> LineRemoval.moving(file, whole.span())));
  }
}
