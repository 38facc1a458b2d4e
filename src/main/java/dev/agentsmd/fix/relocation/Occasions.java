package dev.agentsmd.fix.relocation;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Span;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.WordList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the situation in which some moved text is worth reading, from what it is and holds. */
final class Occasions {
  private static final WordList DOING = new WordList("heading-doing");
  private static final Pattern BRANCH =
      Pattern.compile("[│|\\s]*+[├└]─++ ?[\\w.@\\[-]++(/|\\s*+$|\\s*+#|(?<=\\.\\w{1,5})\\s)");
  private static final Pattern VARIABLE =
      Pattern.compile("[\\s|*`-]*+(export )?[A-Z][A-Z0-9]*+_[A-Z0-9_]++");
  private static final Pattern LISTED_LINK = Pattern.compile("\\s*+[-*] \\[[^\\]]++\\]\\(");
  private static final Pattern PATH = Pattern.compile("\\w[\\w./-]{2,60}");
  private static final Pattern CAPITALISED =
      Pattern.compile("A|[A-Z][a-z]++(-[A-Za-z][a-z]++){0,3}");
  private static final Document.Analysis<String> PROSE =
      new Document.Analysis<>(
          document ->
              document.passages().stream()
                  .filter(passage -> passage.kind() != Passage.Kind.HEADING)
                  .map(Passage::prose)
                  .collect(joining("\n")));
  private static final int MAX_PATHS = 3;

  /** A path that is named in passing does not say what the text is about. */
  private static final int FEWEST_MENTIONS = 2;

  private static final int MAX_PHRASE_WORDS = 6;

  private final InstructionFile file;
  private final Workspace workspace;
  private final NeedJudge judge;
  private final Wording wording;

  Occasions(InstructionFile file, Workspace workspace, NeedJudge judge) {
    this.file = file;
    this.workspace = workspace;
    this.judge = judge;
    wording = Wording.of(file);
  }

  /** The start of a sentence, for pieces that stand under a heading. */
  String toRead(Section heading, List<Piece> pieces) {
    List<Span> spans = pieces.stream().flatMap(piece -> piece.spans().stream()).toList();
    String text = spans.stream().map(file.source()::text).collect(joining());
    List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
    HeadingScope scope = judge.facts().scopeOf(heading);
    String label = Headings.label(heading);
    String subject = inASentence(label);
    if (2 * count(lines, BRANCH) >= lines.size()) {
      return scope.isGeneral() ? wording.of("tree") : wording.of("tree-of", subject);
    }
    if (scope.isAbout(Theme.SETUP) && 3 * count(lines, VARIABLE) >= lines.size()) {
      return wording.of("variables");
    }
    if (DOING.in(heading.vocabulary()).opens(label) && label.contains(" ")) {
      return wording.of("doing", subject);
    }
    Optional<Theme> theme = scope.theme().filter(found -> found.isAllThatIsSaid(scope));
    if (theme.isPresent()) {
      return theme.get().occasion(wording);
    }
    Subjects subjects = judge.subjectsOf(pieces.stream().map(Piece::section).toList());
    if (label.isEmpty()
        || 2 * count(lines, LISTED_LINK) >= lines.size()
        || subjects.areMostly(Subject.LINKS)) {
      return wording.of("untold");
    }
    Optional<Theme> told =
        subjects
            .theme()
            .filter(found -> scope.isGeneral() || (found.isAnOccasion() && scope.isAbout(found)));
    if (told.isPresent()) {
      return told.get().occasion(wording);
    }
    if ((judge.isProcedure(heading) && !subjects.areMostly(Subject.RULES))
        || subjects.areMostly(Subject.TASKS)) {
      return wording.of("procedure", label);
    }
    if (subjects.areMostly(Subject.REFERENCE)) {
      return wording.of("table", subject);
    }
    List<String> paths = pathsIn(spans);
    return paths.isEmpty()
        ? wording.of(subjects.areMostly(Subject.COMMANDS) ? "shell" : "subject", subject)
        : wording.of("subject-in", subject).replace("{paths}", String.join(", ", paths));
  }

  private static long count(List<String> lines, Pattern start) {
    return lines.stream().filter(line -> start.matcher(line).lookingAt()).count();
  }

  /** The code that the text names: a few paths, or else the few folders that hold most of them. */
  private List<String> pathsIn(List<Span> spans) {
    List<String> named =
        spans.stream()
            .flatMap(span -> file.document().passagesIn(span).stream())
            .flatMap(passage -> passage.codes().stream())
            .map(Token::text)
            .filter(code -> PATH.matcher(code).matches() && code.contains("/"))
            .filter(code -> !code.endsWith(".md"))
            .filter(
                code ->
                    RepoPaths.resolve(file.folder(), code)
                        .filter(workspace.tree()::exists)
                        .isPresent())
            .toList();
    if (named.size() < FEWEST_MENTIONS) {
      return List.of();
    }
    return commonest(named)
        .or(
            () ->
                commonest(
                    named.stream()
                        .map(path -> path.substring(0, path.lastIndexOf('/') + 1))
                        .toList()))
        .orElse(List.of());
  }

  /** Empty if a few paths would leave out more mentions than they stand for. */
  private static Optional<List<String>> commonest(List<String> paths) {
    List<Map.Entry<String, Long>> top =
        paths.stream()
            .collect(groupingBy(path -> path, LinkedHashMap::new, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(MAX_PATHS)
            .toList();
    return 3 * top.stream().mapToLong(Map.Entry::getValue).sum() >= 2L * paths.size()
        ? Optional.of(top.stream().map(entry -> Quote.code(entry.getKey())).toList())
        : Optional.empty();
  }

  /** English headings are capitalised. The other languages' wordings quote a heading as it is. */
  private String inASentence(String label) {
    if (!wording.vocabulary().equals(Vocabulary.ENGLISH)) {
      return label;
    }
    String[] words = label.split(" ", -1);
    if (words.length > MAX_PHRASE_WORDS || label.contains(":") || label.contains(" - ")) {
      return '"' + label + '"';
    }
    String prose = file.document().get(PROSE);
    List<String> phrase = new ArrayList<>();
    String name = "";
    for (String word : words) {
      boolean keepsCase =
          isName(word, prose) || (!name.isEmpty() && prose.contains(name + " " + word));
      phrase.add(keepsCase ? word : word.toLowerCase(Locale.ROOT));
      name = keepsCase ? word : "";
    }
    return String.join(" ", phrase);
  }

  /** A name keeps its capital in the middle of a sentence. */
  private static boolean isName(String word, String prose) {
    return !CAPITALISED.matcher(word).matches()
        || usesInASentence(word, prose) > usesInASentence(word.toLowerCase(Locale.ROOT), prose);
  }

  private static long usesInASentence(String word, String prose) {
    Matcher use =
        Pattern.compile("[a-z,] " + word + "\\b").matcher(prose).useTransparentBounds(true);
    long uses = 0;
    int at = prose.indexOf(" " + word, 1);
    while (at >= 0) {
      boolean isUse = use.region(at - 1, prose.length()).lookingAt();
      uses += isUse ? 1 : 0;
      at = prose.indexOf(" " + word, (isUse ? use.end() : at) + 1);
    }
    return uses;
  }
}
