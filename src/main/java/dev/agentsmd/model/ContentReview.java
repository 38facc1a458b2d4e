package dev.agentsmd.model;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.model.Dialogue.Question;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.Workspace;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Asks which lines do not earn their place, and keeps the answers that can be verified. */
final class ContentReview {
  /** More text in one request, and a model reads it less closely. */
  private static final int CHARACTERS_AT_ONCE = 40_000;

  private static final int CHARACTERS_OF_CONTEXT = 24_000;
  private static final int MAX_CONTEXT_FILES = 4;

  /** Some lines of one file. */
  private record Excerpt(InstructionFile file, LineMemory lines, int first, int last) {
    String show() {
      return lines.file().show(first, last, lines::isOpen);
    }

    boolean isAskedAbout(Claim claim) {
      int line = claim.at().line();
      return claim.at().path().equals(file.path())
          && first <= line
          && line <= last
          && lines.isOpen(line);
    }
  }

  private final Workspace workspace;
  private final ClaimCheck check;
  private final String language;
  private final Map<InstructionFile, LineMemory> files = new LinkedHashMap<>();
  private int dropped;

  /** The function gives the lines of a file that are in question. */
  ContentReview(
      Workspace workspace, Function<InstructionFile, IntPredicate> inQuestion, Memory memory) {
    this.workspace = workspace;
    check = new ClaimCheck(workspace);
    language = workspace.config().language().orElse("en");
    Set<Document> seen = new HashSet<>();
    workspace.files().stream()
        .sorted(
            comparing((InstructionFile file) -> !workspace.loading().isAlwaysLoaded(file))
                .thenComparing(file -> !file.kind().isMain())
                .thenComparingInt(InstructionFile::depth)
                .thenComparing(InstructionFile::kind))
        .filter(file -> seen.add(file.document()))
        .forEachOrdered(
            file ->
                files.put(
                    file,
                    new LineMemory(check.exhibit(file), inQuestion.apply(file), language, memory)));
  }

  /** A main file is read by itself, and other files share a request. */
  List<Question> questions() {
    List<List<Excerpt>> batches = new ArrayList<>();
    int room = 0;
    for (Excerpt excerpt : openExcerpts()) {
      int size = excerpt.show().length();
      if (size > room || excerpt.file().kind().isMain()) {
        batches.add(new ArrayList<>());
        room = excerpt.file().kind().isMain() ? 0 : CHARACTERS_AT_ONCE;
      }
      batches.get(batches.size() - 1).add(excerpt);
      room -= size;
    }
    return batches.stream()
        .map(batch -> new Question(prompt(batch), answer -> read(answer, batch)))
        .toList();
  }

  private List<Excerpt> openExcerpts() {
    List<Excerpt> excerpts = new ArrayList<>();
    files.forEach(
        (file, lines) -> {
          for (int first = 1; first <= lines.file().lineCount(); ) {
            int last = lines.file().lastLineWithin(first, CHARACTERS_AT_ONCE);
            if (IntStream.rangeClosed(first, last).anyMatch(lines::isOpen)) {
              excerpts.add(new Excerpt(file, lines, first, last));
            }
            first = last + 1;
          }
        });
    return excerpts;
  }

  private Prompt prompt(List<Excerpt> batch) {
    List<InstructionFile> asked = batch.stream().map(Excerpt::file).toList();
    List<InstructionFile> context =
        asked.stream()
            .flatMap(check::loadedWith)
            .distinct()
            .filter(file -> !asked.contains(file))
            .limit(MAX_CONTEXT_FILES)
            .toList();
    return Prompt.of(
        "findings",
        "LANGUAGE "
            + language
            + "\n"
            + ProjectFacts.of(workspace, asked.get(0).folder())
            + context.stream()
                .map(file -> check.exhibit(file).showUpTo(CHARACTERS_OF_CONTEXT / context.size()))
                .collect(joining())
            + batch.stream().map(Excerpt::show).collect(joining()));
  }

  private void read(JsonNode answer, List<Excerpt> batch) {
    List<Claim> claims = Answer.list(answer, "findings").stream().map(Claim::read).toList();
    dropped += claims.size();
    for (Excerpt excerpt : batch) {
      List<Claim> verified =
          claims.stream()
              .filter(claim -> excerpt.isAskedAbout(claim) && check.verify(claim).isPresent())
              .toList();
      dropped -= verified.size();
      excerpt.lines().remember(excerpt.first(), excerpt.last(), verified);
    }
  }

  /** From all that is known of the lines in question, whenever it was asked. */
  List<Finding> findings() {
    return files.values().stream()
        .flatMap(
            lines ->
                lines
                    .claims(path -> workspace.instructions().at(path).map(check::exhibit))
                    .stream())
        .flatMap(claim -> check.verify(claim).stream())
        .toList();
  }

  /** How many claims of this run failed their check. */
  int dropped() {
    return dropped;
  }
}
