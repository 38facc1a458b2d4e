package dev.agentsmd.rules.content.tooling;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.analysis.Adjacency;
import dev.agentsmd.rules.analysis.Row;
import dev.agentsmd.rules.analysis.Specifics;
import dev.agentsmd.rules.content.removal.LineRemoval;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Vocabulary;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds lists of a project's stack that say no more than its manifests. */
final class StackLists {
  private static final int MIN_NAMES = 5;
  private static final int MAX_LENGTH = 200;

  /** Room for a role, as in "Zod for validation". */
  private static final int MAX_OTHER_WORDS = 2;

  /** The role before a name, as in "Styling: Tailwind" or the first cell of a row. */
  private static final Pattern LABEL = Pattern.compile("^[^:：|]{1,30}[:：|]");

  private record Entry(Row row, Map<String, String> manifests) {
    Span span() {
      return row.span();
    }
  }

  private StackLists() {}

  static Stream<Finding> in(InstructionFile file, Workspace workspace, RuleInfo info) {
    List<Entry> entries =
        Row.in(file.document()).stream()
            .filter(StackLists::mayBeAnEntry)
            .flatMap(row -> entry(row, workspace.get(Dependencies.OF_WORKSPACE)).stream())
            .toList();
    return Adjacency.of(file.source(), entries, Entry::span).stream()
        .flatMap(run -> finding(run, file, info).stream());
  }

  private static boolean mayBeAnEntry(Row row) {
    Passage first = row.first();
    Vocabulary vocabulary = first.vocabulary();
    return row.isListed()
        && row.standsAlone()
        && row.text().length() <= MAX_LENGTH
        && !Specifics.hasLink(row.text())
        && Stream.concat(
                first.section().trail().stream().limit(2).map(Section::title),
                first.lead().map(Passage::closingProse).stream())
            .anyMatch(vocabulary.words("fact-stack")::occurIn)
        && Stream.of("caveat", "style-negation")
            .noneMatch(list -> vocabulary.words(list).occurIn(row.prose()));
  }

  private static Optional<Entry> entry(Row row, Dependencies dependencies) {
    return Stream.of(row.text(), LABEL.matcher(row.text()).replaceFirst(""))
        .map(dependencies::in)
        .filter(said -> !said.manifests().isEmpty() && said.otherWords() <= MAX_OTHER_WORDS)
        .findFirst()
        .map(said -> new Entry(row, said.manifests()));
  }

  private static Optional<Finding> finding(List<Entry> run, InstructionFile file, RuleInfo info) {
    Map<String, String> manifests = new LinkedHashMap<>();
    run.forEach(entry -> manifests.putAll(entry.manifests));
    if (manifests.size() < MIN_NAMES) {
      return Optional.empty();
    }
    Span span = Adjacency.span(run, Entry::span);
    String message =
        Quote.fill(
            "These {} dependencies are in {}, where an agent reads them.",
            manifests.size(),
            manifests.values().iterator().next());
    return Optional.of(
        info.at(file, span, message)
            .withSubject(run.get(0).row.text())
            .withFix(LineRemoval.deleting(file, List.of(span))));
  }
}
