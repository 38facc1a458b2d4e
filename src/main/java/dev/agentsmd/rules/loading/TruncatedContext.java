package dev.agentsmd.rules.loading;

import static java.util.Comparator.comparingInt;

import dev.agentsmd.agents.Activation;
import dev.agentsmd.agents.Agent;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.agents.Loaded;
import dev.agentsmd.agents.Slot;
import dev.agentsmd.config.Severity;
import dev.agentsmd.document.Quote;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Fix;
import dev.agentsmd.rules.Question;
import dev.agentsmd.rules.Rule;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Step;
import dev.agentsmd.rules.Workspace;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Flags the place where an agent's hard limit cuts a file. */
final class TruncatedContext implements Rule {
  private static final RuleInfo INFO =
      new RuleInfo("truncated-context", Severity.ERROR, Question.LOADING);

  /** A file that is cut already is reported again once it has grown by a thousand. */
  private static final int SIZE_UNIT = 100;

  @Override
  public RuleInfo info() {
    return INFO;
  }

  @Override
  public Stream<Finding> check(Workspace workspace) {
    Map<String, Finding> byFile = new TreeMap<>();
    List<String> folders =
        workspace.instructions().slots().stream()
            .filter(slot -> !slot.kind().isSkill())
            .map(Slot::folder)
            .distinct()
            .sorted()
            .toList();
    for (Agent agent : workspace.loading().agentsInUse()) {
      workspace
          .loading()
          .limit(agent)
          .ifPresent(
              limit -> {
                List<List<Loaded>> contexts =
                    folders.stream()
                        .map(folder -> workspace.loading().context(agent, folder))
                        .toList();
                for (List<Loaded> context : contexts) {
                  // What comes after the cut in a chain is lost to the same fault.
                  context.stream()
                      .filter(loaded -> loaded.cut().isPresent())
                      .limit(limit.measure() == Agent.Measure.BYTES_OF_CHAIN ? 1 : Long.MAX_VALUE)
                      .forEach(
                          loaded ->
                              workspace
                                  .instructions()
                                  .at(loaded.target())
                                  .ifPresent(
                                      file ->
                                          byFile.computeIfAbsent(
                                              file.path(),
                                              path ->
                                                  finding(
                                                      agent, file, loaded, context, contexts))));
                }
                onDemandRules(agent, limit, workspace)
                    .forEach(
                        file ->
                            byFile.computeIfAbsent(
                                file.path(),
                                path ->
                                    ofOneFile(
                                        agent,
                                        file,
                                        new Loaded.Cut(
                                            limit.size(), limit, file.source().text().length()))));
              });
    }
    return byFile.values().stream();
  }

  private static Stream<InstructionFile> onDemandRules(
      Agent agent, Agent.Limit limit, Workspace workspace) {
    return workspace.files().stream()
        .filter(
            file ->
                agent.rules().contains(file.kind())
                    && file.activation().mode() != Activation.Mode.ALWAYS
                    && file.source().text().length() > limit.size());
  }

  private static Finding finding(
      Agent agent,
      InstructionFile file,
      Loaded loaded,
      List<Loaded> context,
      List<List<Loaded>> contexts) {
    Loaded.Cut cut = loaded.cut().orElseThrow();
    if (cut.limit().measure() != Agent.Measure.BYTES_OF_CHAIN) {
      return ofOneFile(agent, file, cut);
    }
    List<Loaded> chain = context.subList(0, context.indexOf(loaded) + 1);
    String with =
        chain.size() == 1
            ? "this file has "
            : "with "
                + Quote.codes(
                    chain.subList(0, chain.size() - 1).stream().map(Loaded::path).toList())
                + " this file makes ";
    Loaded largest = chain.stream().max(comparingInt(TruncatedContext::bytes)).orElseThrow();
    // Room is made for the longest chain that the file is in, unless that would gut it.
    int others =
        contexts.stream()
            .filter(
                each -> each.stream().anyMatch(member -> member.target().equals(largest.target())))
            .mapToInt(
                each -> each.stream().mapToInt(TruncatedContext::bytes).sum() - bytes(largest))
            .filter(size -> size < cut.limit().size() * 3 / 4)
            .max()
            .orElse(cut.total() - bytes(largest));
    return at(
            file,
            cut,
            agent.name()
                + " stops reading in this line: "
                + with
                + Quote.number(cut.total())
                + " bytes, and its limit is "
                + Quote.number(cut.limit().size())
                + ".")
        .withFix(
            Fix.safe(
                "Move sections of "
                    + Quote.code(largest.target())
                    + " to files that are read when needed",
                new Step.Slim(
                    largest.target(),
                    Integer.MAX_VALUE,
                    cut.limit().size() - Math.max(others, cut.total() - bytes(largest)))));
  }

  private static Finding ofOneFile(Agent agent, InstructionFile file, Loaded.Cut cut) {
    return at(
            file,
            cut,
            agent.name()
                + " is reported to stop reading in this line: the file has "
                + Quote.number(cut.total())
                + " characters, and the limit is "
                + Quote.number(cut.limit().size())
                + ".")
        .withFix(
            Fix.safe(
                "Move sections to files that are read when needed",
                new Step.Slim(file.path(), Integer.MAX_VALUE, cut.limit().size())));
  }

  private static Finding at(InstructionFile file, Loaded.Cut cut, String message) {
    return INFO.at(file, file.source().line(file.source().lineAt(cut.offset())), message)
        .withSubject("")
        .withSize(cut.total() / SIZE_UNIT)
        .withSeverity(cut.limit().confirmed() ? Severity.ERROR : Severity.WARNING);
  }

  private static int bytes(Loaded loaded) {
    return loaded.source().size();
  }
}
