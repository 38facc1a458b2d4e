package dev.agentsmd.rules.content.tooling;

import static org.apiguardian.api.API.Status.INTERNAL;

import dev.agentsmd.agents.InstructionFile;
import dev.agentsmd.document.Directives;
import dev.agentsmd.document.Passage;
import dev.agentsmd.project.PackageManagers;
import dev.agentsmd.repo.RepoPaths;
import dev.agentsmd.rules.Finding;
import dev.agentsmd.rules.RuleInfo;
import dev.agentsmd.rules.Workspace;
import dev.agentsmd.rules.content.removal.SentenceRemoval;
import dev.agentsmd.text.Phrasing;
import dev.agentsmd.text.Quote;
import dev.agentsmd.text.Token;
import dev.agentsmd.text.Value;
import dev.agentsmd.text.Vocabulary;
import dev.agentsmd.text.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Finds what a file repeats from the configuration, where an agent reads it anyway. */
@API(status = INTERNAL)
public final class ConfiguredFacts {
  private static final int MAX_LENGTH = 120;
  private static final int MAX_ALIAS_WORDS = 5;
  private static final int MAX_SETTING_WORDS = 4;
  private static final Pattern SETTING =
      Pattern.compile("\"?[a-z]\\w{2,40}\"?(?:: ?[\"']?\\w{1,20}[\"']?)?");
  private static final Words TYPESCRIPT = Words.of("typescript, ts, tsconfig, json");
  private static final Words NPM = Words.of("npm");
  private static final Pattern ALIAS = Pattern.compile("[@~#$][\\w-]{0,20}/\\*?");

  private final InstructionFile file;
  private final Workspace workspace;
  private final Vocabulary vocabulary;
  private final Map<String, Long> sources = new HashMap<>();

  private ConfiguredFacts(InstructionFile file, Workspace workspace) {
    this.file = file;
    this.workspace = workspace;
    vocabulary = file.document().vocabulary();
  }

  public static Stream<Finding> in(InstructionFile file, Workspace workspace, RuleInfo info) {
    ConfiguredFacts facts = new ConfiguredFacts(file, workspace);
    Stream<Finding> sentences =
        file.document().passages().stream()
            .filter(
                passage ->
                    passage.standsAlone()
                        && passage.span().length() <= MAX_LENGTH
                        && passage.sentences().size() == 1)
            .flatMap(
                passage ->
                    facts
                        .sourceOf(passage)
                        .filter(path -> Directives.isAuthorsVoice(passage))
                        .stream()
                        .map(
                            path ->
                                info.at(
                                        file,
                                        passage.span(),
                                        Quote.fill(
                                            "{} is for {} to say, where an agent reads it.",
                                            passage.text(),
                                            path))
                                    .withFix(SentenceRemoval.of(file, passage.sentences()))));
    return Stream.concat(sentences, PastedFacts.in(file, workspace, info));
  }

  /** The file that says what a passage says. */
  private Optional<String> sourceOf(Passage passage) {
    return typeScript(passage)
        .or(() -> packageManager(passage))
        .or(() -> alias(passage))
        .or(() -> quotedSettings(passage))
        .or(() -> tool(passage));
  }

  private Optional<String> typeScript(Passage passage) {
    String text = passage.text();
    Words strict = vocabulary.words("strict-mode");
    Words typing = vocabulary.words("fact-typing");
    boolean isStrict =
        strict.occurIn(text)
            || (vocabulary.words("fact-strict").occurIn(text)
                && TYPESCRIPT.occurIn(text + " " + passage.section().title()));
    boolean isOrder = TYPESCRIPT.occurIn(text) && vocabulary.words("fact-use").occurIn(text);
    if (!(isStrict || isOrder)
        || !(isStrict
            ? saysOnly(text, TYPESCRIPT, strict, typing, vocabulary.words("fact-strict"))
            : saysOnly(text, TYPESCRIPT))) {
      return Optional.empty();
    }
    return compilerSettings()
        .filter(
            tsconfig ->
                isStrict ? !options(tsconfig).get("strict").text().equals("false") : hasNoRival())
        .map(ConfigFiles.File::path)
        .findFirst();
  }

  /** Where JavaScript is written too, the order settles a real question. */
  private boolean hasNoRival() {
    if (sources.isEmpty()) {
      workspace.tree().filesUnder(file.folder()).stream()
          .limit(20_000)
          .filter(path -> !path.contains(".config."))
          .forEach(path -> sources.merge(RepoPaths.extension(path), 1L, Long::sum));
    }
    return sources.getOrDefault("ts", 0L) + sources.getOrDefault("tsx", 0L)
        > 10 * (sources.getOrDefault("js", 0L) + sources.getOrDefault("jsx", 0L));
  }

  /** Only npm goes without saying. Agents do reach for it where another is meant. */
  private Optional<String> packageManager(Passage passage) {
    String text = passage.text();
    if (!text.contains("npm")
        || !NPM.occurIn(text)
        || Phrasing.size(text) < 2
        || !saysOnly(text, NPM, vocabulary.words("package-manager"))) {
      return Optional.empty();
    }
    return PackageManagers.forNode(workspace.project(), file.folder())
        .filter(choice -> choice.tool().equals("npm"))
        .map(PackageManagers.Choice::evidence);
  }

  /** What an alias stands for. An order to use it is a convention, and stays. */
  private Optional<String> alias(Passage passage) {
    List<Token> codes = passage.codes();
    if (codes.size() != 2
        || !ALIAS.matcher(codes.get(0).text()).matches()
        || Phrasing.size(passage.prose()) > MAX_ALIAS_WORDS
        || Stream.of("caveat", "fact-use")
            .anyMatch(list -> vocabulary.words(list).occurIn(passage.prose()))) {
      return Optional.empty();
    }
    String key = codes.get(0).text().replace("*", "") + "*";
    String target = folderOf(codes.get(1).text());
    return compilerSettings()
        .filter(
            tsconfig ->
                options(tsconfig).get("paths", key).texts().stream()
                    .map(ConfiguredFacts::folderOf)
                    .anyMatch(target::equals))
        .map(ConfigFiles.File::path)
        .findFirst();
  }

  /** Compiler options in code spans, with little said about them. */
  private Optional<String> quotedSettings(Passage passage) {
    List<String> quoted =
        passage.codes().stream()
            .map(Token::text)
            .filter(code -> !code.startsWith("tsconfig"))
            .toList();
    if (quoted.isEmpty()
        || !quoted.stream().allMatch(code -> SETTING.matcher(code).matches())
        || Phrasing.size(
                passage.prose(),
                TYPESCRIPT,
                vocabulary.words("fact-use"),
                vocabulary.words("fact-filler"))
            > MAX_SETTING_WORDS
        || vocabulary.words("caveat").occurIn(passage.prose())) {
      return Optional.empty();
    }
    return compilerSettings()
        .filter(tsconfig -> quoted.stream().allMatch(code -> states(tsconfig, code)))
        .map(ConfigFiles.File::path)
        .findFirst();
  }

  /** An option without a value is said to be on. */
  private static boolean states(ConfigFiles.File tsconfig, String setting) {
    String[] parts = setting.replaceAll("[\"' ]", "").split(":", 2);
    return options(tsconfig)
        .get(parts[0])
        .text()
        .equalsIgnoreCase(parts.length > 1 ? parts[1] : "true");
  }

  /** That a tool is used, or where it is configured. How to run it is worth saying. */
  private Optional<String> tool(Passage passage) {
    if (!StyleTool.NAMES.occurIn(passage.prose())
        || !saysOnly(passage.prose(), StyleTool.NAMES, vocabulary.words("fact-role"))
        || Phrasing.size(passage.prose(), StyleTool.NAMES) == 0
        || passage.codes().isEmpty()
        || !passage.codes().stream().allMatch(code -> workspace.tree().isFile(code.text()))) {
      return Optional.empty();
    }
    return StyleTool.configurationOfAllIn(
        passage.prose(), workspace.get(ConfigFiles.OF_WORKSPACE), file.folder());
  }

  private static String folderOf(String pattern) {
    return pattern.replaceAll("^\\./|/?\\*?$", "");
  }

  private boolean saysOnly(String text, Words... topics) {
    Stream<Words> filler = Stream.of("fact-use", "fact-filler").map(vocabulary::words);
    return Phrasing.size(text, Stream.concat(Stream.of(topics), filler).toArray(Words[]::new)) == 0;
  }

  private Stream<ConfigFiles.File> compilerSettings() {
    return workspace
        .get(ConfigFiles.OF_WORKSPACE)
        .above(file.folder())
        .filter(settings -> settings.name().startsWith("tsconfig"));
  }

  private static Value options(ConfigFiles.File tsconfig) {
    return tsconfig.data().get("compilerOptions");
  }
}
