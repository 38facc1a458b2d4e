package dev.agentsmd.model;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.model.Claim.Citation;
import dev.agentsmd.model.Dialogue.Question;
import dev.agentsmd.review.Advice;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Asks what the instructions lack, what history suggests, and what the linked documents contradict.
 */
final class AuditAdviser {
  private static final Map<String, String> TOPICS =
      Map.of(
          "boundaries",
          "Boundaries",
          "secrets",
          "Handling of secrets",
          "pull-requests",
          "Pull request standards");
  private static final int CHARACTERS_OF_INSTRUCTIONS = 60_000;
  private static final int CHARACTERS_OF_DOCUMENTS = 48_000;
  private static final int MAX_FILES = 8;
  private static final int MAX_ADVICE = 8;

  /** One commit is an accident. */
  private static final int FEWEST_COMMITS = 2;

  private final Workspace workspace;
  private final List<Exhibit> instructions;
  private final List<Exhibit> documents;
  private final List<String> subjects;

  AuditAdviser(Workspace workspace) {
    this.workspace = workspace;
    List<InstructionFile> loaded =
        workspace.files().stream()
            .filter(
                file ->
                    workspace.loading().isAlwaysLoaded(file)
                        && !workspace.instructions().isLaterCopy(file))
            .limit(MAX_FILES)
            .toList();
    instructions = loaded.stream().map(Exhibit::of).toList();
    documents = linkedFrom(loaded);
    subjects =
        workspace.snapshot().history().subjects().stream()
            .map(subject -> Quote.plain(subject).strip())
            .toList();
  }

  /** Only Markdown is read, also where a link leads through a symbolic one. */
  private List<Exhibit> linkedFrom(List<InstructionFile> files) {
    List<String> paths =
        files.stream()
            .flatMap(
                file ->
                    file.document().links().stream()
                        .flatMap(link -> link.targetFrom(file.path()).stream()))
            .flatMap(path -> workspace.snapshot().realFile(path).stream())
            .filter(
                path ->
                    path.endsWith(".md")
                        && !workspace.config().excludes(path)
                        && workspace.instructions().at(path).isEmpty())
            .distinct()
            .limit(MAX_FILES)
            .toList();
    workspace.snapshot().prefetch(paths);
    return paths.stream()
        .flatMap(
            path -> workspace.document(path).map(document -> Exhibit.of(path, document)).stream())
        .toList();
  }

  List<Advice> advise(Dialogue dialogue, Memory memory) {
    if (instructions.isEmpty()) {
      return List.of();
    }
    Prompt prompt = prompt();
    String key = "audit\n" + prompt.data();
    if (memory.recall(key).isEmpty()) {
      dialogue.ask(
          List.of(
              new Question(
                  prompt,
                  answer -> {
                    verified(answer);
                    memory.remember(Map.of(key, answer.toString()));
                  })));
    }
    return memory.recall(key).map(Answer::parse).map(this::verified).orElse(List.of());
  }

  private Prompt prompt() {
    ArrayNode commits = Answer.object().arrayNode();
    subjects.forEach(commits::add);
    return Prompt.of(
        "audit",
        "LANGUAGE "
            + workspace.config().language().orElse("en")
            + "\n"
            + ProjectFacts.of(workspace, "")
            + "COMMITS "
            + commits
            + "\n\nINSTRUCTIONS\n\n"
            + show(instructions, CHARACTERS_OF_INSTRUCTIONS)
            + "DOCUMENTS\n\n"
            + show(documents, CHARACTERS_OF_DOCUMENTS));
  }

  private static String show(List<Exhibit> files, int characters) {
    return files.stream().map(file -> file.showUpTo(characters / files.size())).collect(joining());
  }

  private List<Advice> verified(JsonNode answer) {
    return Stream.of(
            Answer.list(answer, "missing").stream().flatMap(each -> missing(each).stream()),
            Answer.list(answer, "rules").stream().flatMap(each -> lesson(each).stream()),
            Answer.list(answer, "contradictions").stream()
                .flatMap(each -> contradiction(each).stream()))
        .flatMap(advice -> advice.distinct().limit(MAX_ADVICE))
        .toList();
  }

  private static Optional<Advice> missing(JsonNode claim) {
    return Optional.ofNullable(TOPICS.get(Answer.text(claim, "topic")))
        .map(
            topic ->
                new Advice(
                    Advice.Sort.MISSING, topic + ": " + Inert.text(Answer.text(claim, "reason"))));
  }

  private Optional<Advice> lesson(JsonNode claim) {
    List<String> cited = claim.path("commits").valueStream().map(JsonNode::asText).toList();
    // Repeated fixes often have one subject.
    long commits = subjects.stream().filter(cited::contains).count();
    String rule = Inert.text(Answer.text(claim, "rule"));
    return commits < FEWEST_COMMITS || !subjects.containsAll(cited) || rule.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Advice(
                Advice.Sort.FROM_HISTORY,
                rule + Quote.fill(" ({})", cited.stream().distinct().limit(3).toList())));
  }

  private Optional<Advice> contradiction(JsonNode claim) {
    Citation instruction = Citation.read(claim.path("instruction"));
    Citation document = Citation.read(claim.path("document"));
    return isIn(instructions, instruction) && isIn(documents, document)
        ? Optional.of(
            new Advice(
                Advice.Sort.CONTRADICTED,
                Inert.text(Answer.text(claim, "reason"))
                    + " "
                    + show(instruction)
                    + "; "
                    + show(document)))
        : Optional.empty();
  }

  private static String show(Citation citation) {
    return Quote.fill("{}: {}", citation.path() + ":" + citation.line(), citation.quote());
  }

  private static boolean isIn(List<Exhibit> files, Citation citation) {
    return files.stream()
        .anyMatch(
            file ->
                file.path().equals(citation.path())
                    && file.find(citation.line(), citation.quote()).isPresent());
  }
}
