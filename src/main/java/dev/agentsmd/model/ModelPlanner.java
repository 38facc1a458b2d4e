package dev.agentsmd.model;

import static java.util.Comparator.comparing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Section;
import dev.agentsmd.fix.relocation.RelocationBounds;
import dev.agentsmd.fix.steering.RelocationPlan;
import dev.agentsmd.fix.steering.RelocationPlan.FilePlan;
import dev.agentsmd.fix.steering.RelocationPlan.LineRange;
import dev.agentsmd.fix.steering.RelocationPlan.Part;
import dev.agentsmd.fix.steering.RelocationPlan.Target;
import dev.agentsmd.model.Dialogue.Question;
import dev.agentsmd.repo.BadInputException;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.review.PlanSource;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Asks for relocation plans. It holds them to our own planner's bounds, and the ledger does the
 * rest.
 */
final class ModelPlanner implements PlanSource {
  /** A plan needs the whole file in view. */
  private static final int MAX_CHARACTERS = 120_000;

  private final Dialogue dialogue;
  private final Memory memory;
  private final List<String> refusals = new ArrayList<>();
  private boolean wasFollowed;

  private record Case(InstructionFile file, int budget, RelocationBounds bounds) {
    String key() {
      return String.join("\n", "plan", file.path(), "" + budget, file.source().text());
    }
  }

  ModelPlanner(Dialogue dialogue, Memory memory) {
    this.dialogue = dialogue;
    this.memory = memory;
  }

  @Override
  public List<FilePlan> plansFor(Map<InstructionFile, Integer> budgets, Workspace workspace) {
    List<Case> cases =
        budgets.entrySet().stream()
            .map(
                each ->
                    new Case(
                        each.getKey(),
                        each.getValue(),
                        new RelocationBounds(each.getKey(), workspace)))
            .filter(
                each ->
                    each.bounds().folder().isPresent()
                        && each.file().source().text().length() <= MAX_CHARACTERS)
            .sorted(
                comparing((Case each) -> !each.file().kind().isMain())
                    .thenComparingInt(each -> each.file().depth()))
            .toList();
    Map<String, String> answers =
        new HashMap<>(memory.recall(cases.stream().map(Case::key).toList()));
    dialogue.ask(
        cases.stream()
            .filter(each -> !answers.containsKey(each.key()))
            .map(
                each ->
                    new Question(
                        prompt(each, workspace), answer -> remember(each, answer, answers)))
            .toList());
    return cases.stream()
        .filter(each -> answers.containsKey(each.key()))
        .flatMap(each -> withinBounds(answers.getOrDefault(each.key(), ""), each).stream())
        .toList();
  }

  private static Prompt prompt(Case asked, Workspace workspace) {
    InstructionFile file = asked.file();
    String folder = asked.bounds().folder().orElseThrow();
    ObjectNode brief =
        Answer.object()
            .put("path", file.path())
            .put("checksum", FilePlan.checksumOf(file.source()))
            .put("lines", file.lines())
            .put("budget", asked.budget())
            .put("folder", folder);
    ArrayNode taken = brief.putArray("existingDocuments");
    workspace.tree().children(folder).stream().limit(40).forEach(taken::add);
    ArrayNode sections = brief.putArray("sections");
    for (Section section : file.document().sections()) {
      ObjectNode entry =
          sections
              .addObject()
              .put("heading", section.title())
              .put(
                  "lines",
                  file.source().lineAt(section.span().start())
                      + "-"
                      + file.source().lastLineOf(section.span()));
      if (!asked.bounds().mayLeave(section.span())) {
        entry.put("cannotLeaveWhole", true);
      }
    }
    return Prompt.of(
        "plan",
        "BRIEF "
            + Quote.plain(brief.toString())
            + "\n\n"
            + Exhibit.of(file).showUpTo(MAX_CHARACTERS));
  }

  private void remember(Case asked, JsonNode answer, Map<String, String> answers) {
    Answer.list(answer, "files");
    answers.put(asked.key(), answer.toString());
    memory.remember(Map.of(asked.key(), answer.toString()));
  }

  /**
   * The model marks nothing to keep, and plans for no other file than the one that it was shown.
   */
  private Optional<FilePlan> withinBounds(String answer, Case asked) {
    InstructionFile file = asked.file();
    try {
      Optional<List<Target>> targets =
          RelocationPlan.parse(answer).files().stream()
              .filter(plan -> plan.path().equals(file.path()))
              .map(FilePlan::destinations)
              .findFirst();
      targets.orElse(List.of()).forEach(target -> check(target, asked));
      return targets.map(
          found ->
              new FilePlan(
                  file.path(), FilePlan.checksumOf(file.source()), found, List.of(), List.of()));
    } catch (BadInputException e) {
      refused(file.path(), String.valueOf(e.getMessage()));
      return Optional.empty();
    }
  }

  private static void check(Target target, Case asked) {
    if (!asked.bounds().folder().equals(Optional.of(RepoPaths.parent(target.path())))) {
      throw new BadInputException(
          Quote.fill("{} is outside the folder for relocated text.", target.path()));
    }
    Source source = asked.file().source();
    for (Part part : target.sections()) {
      Optional<LineRange> lines =
          part.lines()
              .filter(range -> range.first() <= range.last() && range.last() <= source.lineCount());
      if (lines.filter(range -> asked.bounds().mayLeave(range.in(source))).isEmpty()) {
        throw new BadInputException(
            Quote.fill(
                "{} holds a line that must stay, or its lines are not given.", part.heading()));
      }
    }
  }

  @Override
  public void followed() {
    wasFollowed = true;
  }

  @Override
  public void refused(String path, String reason) {
    refusals.add(Quote.fill("The model's plan for {} was not used. ", path) + reason);
  }

  boolean wasFollowed() {
    return wasFollowed;
  }

  List<String> refusals() {
    return refusals.stream().distinct().toList();
  }
}
