package dev.agentsmd.rules.analysis;

import static java.util.stream.Collectors.toSet;
import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** A point of formatting that a sentence lays down, such as single quotes. */
@API(status = INTERNAL)
public record FormattingClaim(Sentence sentence, Formatter.Aspect aspect, String value) {
  private static final Document.Analysis<List<FormattingClaim>> ANALYSIS =
      new Document.Analysis<>(FormattingClaim::extract);
  private static final List<String> HINTS =
      List.of(
          "style-spaces",
          "style-tabs",
          "style-quotes",
          "style-semicolons",
          "style-width",
          "style-characters");
  private static final Words LANGUAGES =
      Words.of(
          """
          javascript, typescript, js, ts, tsx, react, vue, node, python, py, rust, go, golang
          java, kotlin, swift, php, ruby, c, cpp, csharp, dart, scala, lua""");

  public static List<FormattingClaim> in(Document document) {
    return document.get(ANALYSIS);
  }

  private static List<FormattingClaim> extract(Document document) {
    List<Words> hints = HINTS.stream().map(document.vocabulary()::words).toList();
    return document.passages().stream()
        .filter(passage -> mentions(hints, passage.prose()))
        .flatMap(passage -> passage.sentences().stream())
        .filter(FormattingClaim::isAboutSourceCode)
        .flatMap(FormattingReader::read)
        .toList();
  }

  private static boolean mentions(List<Words> lists, String prose) {
    List<String> words = Words.split(prose);
    return lists.stream()
        .anyMatch(list -> list.occurIn(words) || list.signs().stream().anyMatch(prose::contains));
  }

  /**
   * Whether a sentence is the author's own, has no condition, and is not about messages or data.
   */
  public static boolean isAboutSourceCode(Sentence sentence) {
    Passage passage = sentence.passage();
    String context =
        passage.section().title() + " " + passage.lead().map(Passage::closingProse).orElse("");
    return Directives.isAuthorsVoice(passage)
        && !passage.vocabulary().words("style-elsewhere").occurIn(context + " " + sentence.prose());
  }

  /**
   * How many words of a sentence are about neither formatting, a language, nor the phrases given.
   */
  public static int otherWords(Sentence sentence, Words... known) {
    Words[] lists = Stream.concat(Stream.of(LANGUAGES), Stream.of(known)).toArray(Words[]::new);
    return FormattingReader.otherWords(sentence.prose(), sentence.passage().vocabulary(), lists);
  }

  /**
   * The one formatter that the sentence must be about: that of the language named near it, or the
   * only one there is.
   */
  public Optional<Formatter> formatter(InstructionFile file, Workspace workspace) {
    List<Formatter> formatters = Formatter.governing(workspace.project(), file.folder());
    Set<String> named = languages(file);
    List<Formatter> fitting =
        formatters.stream()
            .filter(
                formatter ->
                    named.isEmpty()
                        ? isMainLanguage(formatter, file, workspace)
                        : formatter.languages().containsAll(named))
            .toList();
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /** The languages that are named nearest to the sentence. */
  public Set<String> languages(InstructionFile file) {
    Passage passage = sentence.passage();
    return Stream.of(
            Stream.of(sentence.prose(), passage.prose()),
            passage.leads().stream().map(Passage::prose),
            passage.section().trail().stream().map(Section::title),
            Stream.of(RepoPaths.name(file.path())))
        .flatMap(texts -> texts)
        .map(text -> Words.split(text).stream().filter(LANGUAGES::has).collect(toSet()))
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(Set.of());
  }

  private static boolean isMainLanguage(
      Formatter formatter, InstructionFile file, Workspace workspace) {
    List<String> sources =
        workspace.tree().filesUnder(file.folder()).stream()
            .limit(20_000)
            .map(RepoPaths::extension)
            .map(extension -> extension.equals("rs") ? "rust" : extension)
            .filter(extension -> LANGUAGES.has(extension) || extension.matches("kt|cs|rb"))
            .toList();
    return 10 * sources.stream().filter(formatter.languages()::contains).count()
        >= 8L * sources.size();
  }
}
