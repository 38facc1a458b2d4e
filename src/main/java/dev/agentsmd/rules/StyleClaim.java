package dev.agentsmd.rules;

import static java.util.stream.Collectors.toSet;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Document;
import dev.agentsmd.document.Passage;
import dev.agentsmd.document.Section;
import dev.agentsmd.document.Sentence;
import dev.agentsmd.project.Formatter;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.text.Words;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A point of formatting that a sentence lays down, such as single quotes. */
public record StyleClaim(Sentence sentence, Formatter.Aspect aspect, String value) {
  private static final Document.Analysis<List<StyleClaim>> ANALYSIS =
      new Document.Analysis<>(StyleClaim::extract);
  private static final Words HINTS =
      Words.of(
          "tabs, tab, space, spaces, quotes, semicolons, semicolon, line, lines, width, columns");
  private static final Words ELSEWHERE =
      Words.of(
          """
          commit, commits, subject, title, description, message, messages, markdown, yaml, yml
          json, sql, shell, bash, makefile, makefiles, html, css, jsx, attributes, docstring
          docstrings, comment, comments, prose, docs, except, unless, when, if, only, csv, url
          urls, regex, output, front matter, frontmatter, terminal, browser, ui""");
  private static final Words LANGUAGES =
      Words.of(
          """
          javascript, typescript, js, ts, tsx, react, vue, node, python, py, rust, go, golang
          java, kotlin, swift, php, ruby, c, cpp, csharp, dart, scala, lua""");
  private static final Pattern NEGATED =
      Pattern.compile(
          "(?:\\b(?:no|not|never|avoid|don'?t|without|omit|over|than|instead of)|禁止)"
              + "(?: us(?:e|ing))?(?: trailing)?\\W{1,3}$");

  private record Form(Formatter.Aspect aspect, Pattern pattern, String value, String negatedValue) {
    Form(Formatter.Aspect aspect, String pattern, String value, String negatedValue) {
      this(aspect, Pattern.compile(pattern), value, negatedValue);
    }
  }

  /** An empty value takes the pattern's first number. */
  private static final List<Form> FORMS =
      List.of(
          new Form(
              Formatter.Aspect.INDENT_WIDTH,
              "\\b([248])[ -]spaces?(?: for)? indent"
                  + "|indent\\w{0,5}\\W{1,6}(?:(?:with|by|of|is|using|use) )?([248])[ -]spaces",
              "",
              ""),
          new Form(
              Formatter.Aspect.INDENT_STYLE,
              "\\b(?:\\d[ -])?spaces?(?: for)? indent"
                  + "|indent\\w{0,5}\\W{1,6}(?:(?:with|by|of|is|using|use) )?(?:\\d[ -])?spaces"
                  + "|spaces,? not tabs",
              "spaces",
              ""),
          new Form(
              Formatter.Aspect.INDENT_STYLE,
              "\\btabs?(?: for)? indent|indent\\w{0,5}\\W{1,6}(?:(?:with|using|use) )?tabs"
                  + "|tabs,? not spaces|(?<=use )tabs\\W{0,3}$",
              "tabs",
              "spaces"),
          new Form(Formatter.Aspect.QUOTES, "\\bsingle[ -]quotes", "single", ""),
          new Form(Formatter.Aspect.QUOTES, "\\bdouble[ -]quotes", "double", ""),
          new Form(
              Formatter.Aspect.SEMICOLONS,
              "(?<=\\b(?:use|no|omit|avoid|without|require|always|trailing"
                  + "|(?:statements|lines) with) )semicolons"
                  + "|\\bsemicolons(?= (?:are )?required)",
              "always",
              "never"),
          new Form(
              Formatter.Aspect.LINE_LENGTH,
              "(?:line (?:length|width)|print width)\\W{1,6}"
                  + "(?:(?:limit|of|is|to|max|maximum)\\W{1,3}){0,2}(\\d{2,3})\\b"
                  + "|\\b(\\d{2,3})[ -](?:char\\w{0,6}|col\\w{0,4})[ -](?:line|max line|per line)"
                  + "|lines (?:under|below|to|at|within) (\\d{2,3}) (?:char|col)",
              "",
              ""));

  public static List<StyleClaim> in(Document document) {
    return document.get(ANALYSIS);
  }

  private static List<StyleClaim> extract(Document document) {
    return document.passages().stream()
        .filter(
            passage ->
                HINTS.occurIn(passage.prose())
                    && Directives.isAuthorsVoice(passage)
                    && !ELSEWHERE.occurIn(passage.section().title()))
        .flatMap(passage -> passage.sentences().stream())
        .filter(sentence -> !ELSEWHERE.occurIn(sentence.prose()))
        .flatMap(sentence -> FORMS.stream().flatMap(form -> read(sentence, form).stream()))
        .toList();
  }

  private static Optional<StyleClaim> read(Sentence sentence, Form form) {
    String prose = sentence.prose().toLowerCase(Locale.ROOT).replaceAll(" +", " ");
    Matcher match = form.pattern().matcher(prose);
    if (!match.find()) {
      return Optional.empty();
    }
    boolean negated =
        NEGATED.matcher(prose).region(Math.max(0, match.start() - 30), match.start()).find();
    String value =
        negated
            ? form.negatedValue()
            : !form.value().isEmpty()
                ? form.value()
                : IntStream.rangeClosed(1, match.groupCount())
                    .mapToObj(match::group)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
    return Optional.of(new StyleClaim(sentence, form.aspect(), value))
        .filter(claim -> !value.isEmpty());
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
